/** Queries with their SQL twins, their fresh variants, and their answers. */
@NullMarked
package org.geosparqlproxy.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
