/** Results as Markdown tables and an SVG chart. */
@NullMarked
package org.geosparqlproxy.benchmarks.report;

import org.jspecify.annotations.NullMarked;
