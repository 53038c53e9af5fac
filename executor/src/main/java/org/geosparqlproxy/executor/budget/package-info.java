/** The memory and processor time that queries share. */
@NullMarked
package org.geosparqlproxy.executor.budget;

import org.jspecify.annotations.NullMarked;
