/** The SPARQL service description: what this endpoint offers, as RDF. */
@NullMarked
package org.geosparqlproxy.app.description;

import org.jspecify.annotations.NullMarked;
