/**
 * Finds the {@code geof:} functions whose FILTERs may be left to the store. Start at {@link
 * org.geosparqlproxy.executor.pushdown.StoreFunctions}.
 */
@NullMarked
package org.geosparqlproxy.executor.pushdown;

import org.jspecify.annotations.NullMarked;
