/**
 * The immutable algebra that rewrites work on, read from Jena's and written back as SPARQL. Start
 * at {@link Pattern}.
 */
@NullMarked
package org.geosparqlproxy.rewriter.pattern;

import org.jspecify.annotations.NullMarked;
