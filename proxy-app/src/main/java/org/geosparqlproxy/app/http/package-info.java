/**
 * The SPARQL 1.1 Protocol and its guards: {@code /sparql}, {@code /rewrite} and {@code /explain}.
 */
@NullMarked
package org.geosparqlproxy.app.http;

import org.jspecify.annotations.NullMarked;
