/**
 * Reads and writes geometry literals in every format. Start at {@link
 * org.geosparqlproxy.functions.literal.Literals}. Does no I/O; safe to call from any thread.
 */
@NullMarked
package org.geosparqlproxy.functions.literal;

import org.jspecify.annotations.NullMarked;
