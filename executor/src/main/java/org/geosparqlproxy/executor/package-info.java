/** Runs GeoSPARQL queries against a plain store. Start at {@link Engine}. */
@NullMarked
package org.geosparqlproxy.executor;

import org.jspecify.annotations.NullMarked;
