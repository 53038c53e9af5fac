package org.geosparqlproxy.rewriter.entailment;

import java.util.Set;
import org.apache.jena.graph.Node;

/**
 * What the schema says with one of RDFS's four properties.
 *
 * @param predicates that property and its named subproperties
 * @param all every statement, wherever it comes from
 * @param external the statements that the store's default graph lacks
 */
record SchemaRelation(Set<Node> predicates, Edges all, Edges external) {}
