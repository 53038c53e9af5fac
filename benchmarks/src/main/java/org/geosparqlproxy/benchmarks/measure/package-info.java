/** The measurements, and the lab that holds their servers and shared timings. */
@NullMarked
package org.geosparqlproxy.benchmarks.measure;

import org.jspecify.annotations.NullMarked;
