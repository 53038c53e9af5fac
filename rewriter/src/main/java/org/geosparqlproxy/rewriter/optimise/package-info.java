/** Rewrites that keep a pattern's meaning and let more of it go to the store, or to an index. */
@NullMarked
package org.geosparqlproxy.rewriter.optimise;

import org.jspecify.annotations.NullMarked;
