/**
 * The command that runs the measurements. Start at {@link
 * org.geosparqlproxy.benchmarks.Benchmarks}.
 */
@NullMarked
package org.geosparqlproxy.benchmarks;

import org.jspecify.annotations.NullMarked;
