/** Runs the operators of a plan over batches of rows. Start at {@link Run}. */
@NullMarked
package org.geosparqlproxy.executor.operators;

import org.jspecify.annotations.NullMarked;
