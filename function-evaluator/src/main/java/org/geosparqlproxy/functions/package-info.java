/**
 * The GeoSPARQL functions and aggregates, over Jena's expression values. Start at {@link
 * org.geosparqlproxy.functions.GeoFunctions}. Does no I/O and registers nothing with Jena; safe to
 * share between threads.
 */
@NullMarked
package org.geosparqlproxy.functions;

import org.jspecify.annotations.NullMarked;
