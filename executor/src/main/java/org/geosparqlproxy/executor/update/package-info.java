/**
 * Runs SPARQL updates, solving first the patterns that the store cannot. Start at {@link Updates}.
 */
@NullMarked
package org.geosparqlproxy.executor.update;

import org.jspecify.annotations.NullMarked;
