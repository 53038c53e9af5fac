/**
 * Keeps the answers to requests in memory, as layers with a spatial index. Start at {@link
 * LayerIndex}.
 */
@NullMarked
package org.geosparqlproxy.executor.index;

import org.jspecify.annotations.NullMarked;
