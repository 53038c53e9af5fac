/** Evaluates expressions, with the {@code geof:} functions, and notes what they skip. */
@NullMarked
package org.geosparqlproxy.executor.eval;

import org.jspecify.annotations.NullMarked;
