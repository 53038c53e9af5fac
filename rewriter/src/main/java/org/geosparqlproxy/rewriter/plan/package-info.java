/** Splits a pattern into requests for the store and local operators. Start at {@link Planner}. */
@NullMarked
package org.geosparqlproxy.rewriter.plan;

import org.jspecify.annotations.NullMarked;
