/**
 * Parses SPARQL with GeoSPARQL's aggregates and refuses what can't be run. Start at {@link
 * SparqlParser}.
 */
@NullMarked
package org.geosparqlproxy.rewriter.syntax;

import org.jspecify.annotations.NullMarked;
