/**
 * Answers "why is my result empty?". Where it can, a hint is proven by running the query again with
 * the fix applied. Start at {@link Hints}.
 */
@NullMarked
package org.geosparqlproxy.executor.hints;

import org.jspecify.annotations.NullMarked;
