/** Turns a GeoSPARQL query into plain SPARQL and a plan. Start at {@link Rewriter}. Does no I/O. */
@NullMarked
package org.geosparqlproxy.rewriter;

import org.jspecify.annotations.NullMarked;
