/**
 * A store behind the SPARQL 1.1 Protocol. Start at {@link
 * org.geosparqlproxy.backend.http.HttpBackend}.
 */
@NullMarked
package org.geosparqlproxy.backend.http;

import org.jspecify.annotations.NullMarked;
