/**
 * Sends a plain SPARQL query to a store, and gives back the whole answer or an error. Start at
 * {@link org.geosparqlproxy.backend.Backend}; the sub-packages {@code http} and {@code embedded}
 * implement it.
 */
@NullMarked
package org.geosparqlproxy.backend;

import org.jspecify.annotations.NullMarked;
