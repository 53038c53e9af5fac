package org.geosparqlproxy.executor.rows;

import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/** Advice to an operator: a row that binds the variable to any other value is of no use. */
public record Keys(Var variable, Set<Node> values) {}
