package org.geosparqlproxy.rewriter.entailment;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/**
 * Where in the query a pattern stands.
 *
 * @param defaultGraph whether it is matched against the default graph
 * @param existenceOnly whether repeated solutions and extra variables go unnoticed, as in EXISTS
 * @param bound the variables that the store will probably have bound when it reaches the pattern.
 *     They choose among equivalent patterns, and never change the answer
 */
record Scope(boolean defaultGraph, boolean existenceOnly, Set<Var> bound) {
  static final Scope TOP = new Scope(true, false, Set.of());

  Scope inNamedGraph() {
    return new Scope(false, existenceOnly, bound);
  }

  Scope inExists(Collection<Var> outer) {
    return new Scope(defaultGraph, true, bound).binding(outer);
  }

  Scope inSubquery() {
    return new Scope(defaultGraph, false, Set.of());
  }

  Scope binding(Collection<Var> more) {
    Set<Var> all = new HashSet<>(bound);
    all.addAll(more);
    return new Scope(defaultGraph, existenceOnly, all);
  }

  /** Whether the node is a constant or a bound variable. */
  boolean knows(Node node) {
    return !node.isVariable() || bound.contains(Var.alloc(node));
  }
}
