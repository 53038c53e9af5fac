/**
 * RDFS entailment by rewriting: a {@link Schema} and a query give a query that finds the inferred
 * triples in a store that infers nothing. Start at {@link RdfsExpansion}. Does no I/O.
 */
@NullMarked
package org.geosparqlproxy.rewriter.entailment;

import org.jspecify.annotations.NullMarked;
