/**
 * Filters in plain SPARQL with which a store that knows no geometry drops far-away points itself.
 * Start at {@link org.geosparqlproxy.rewriter.prefilter.BoxPrefilter}.
 */
@NullMarked
package org.geosparqlproxy.rewriter.prefilter;

import org.jspecify.annotations.NullMarked;
