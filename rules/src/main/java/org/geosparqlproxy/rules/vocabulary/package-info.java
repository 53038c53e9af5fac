/**
 * The {@code geo:}, {@code sf:} and {@code gml:} vocabularies, as far as RDFS reasons with them.
 */
@NullMarked
package org.geosparqlproxy.rules.vocabulary;

import org.jspecify.annotations.NullMarked;
