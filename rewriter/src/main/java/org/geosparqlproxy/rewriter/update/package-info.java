/**
 * Turns an update with a pattern into a SELECT query, and its solutions into an update with none.
 * Start at {@link PatternUpdate}. Does no I/O.
 */
@NullMarked
package org.geosparqlproxy.rewriter.update;

import org.jspecify.annotations.NullMarked;
