/** Applies the rules: finds derived relations, and writes them as patterns and a FILTER. */
@NullMarked
package org.geosparqlproxy.rewriter.expand;

import org.jspecify.annotations.NullMarked;
