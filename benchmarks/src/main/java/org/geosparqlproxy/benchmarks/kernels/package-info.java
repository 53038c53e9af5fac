/** JMH benchmarks of parsing, index building, joins and distances, with no server. */
@NullMarked
package org.geosparqlproxy.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
