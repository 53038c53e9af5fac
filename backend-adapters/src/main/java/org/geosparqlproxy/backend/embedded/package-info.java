/**
 * A plain SPARQL store in memory, and the only place where Jena's query engine runs. Start at
 * {@link org.geosparqlproxy.backend.embedded.EmbeddedBackend}.
 */
@NullMarked
package org.geosparqlproxy.backend.embedded;

import org.jspecify.annotations.NullMarked;
