/** The features that are measured on: read from RDF, or made from a seed. */
@NullMarked
package org.geosparqlproxy.benchmarks.data;

import org.jspecify.annotations.NullMarked;
