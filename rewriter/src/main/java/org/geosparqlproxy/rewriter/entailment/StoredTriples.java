package org.geosparqlproxy.rewriter.entailment;

import java.util.Collections;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.rewriter.syntax.FreshVars;

/** Patterns for the stored triples that have any of several predicates or classes. */
final class StoredTriples {
  /** Up to this many, branches with a constant each are easier on a store than VALUES. */
  private static final int MAX_BRANCHES = 8;

  private final Tables tables;
  private final FreshVars fresh;
  private final Set<Node> derivedPredicates;

  StoredTriples(Tables tables, FreshVars fresh, Set<Node> derivedPredicates) {
    this.tables = tables;
    this.fresh = fresh;
    this.derivedPredicates = derivedPredicates;
  }

  /** A topological predicate hides behind a variable here, so that the rules leave it alone. */
  Op withPredicate(Node subject, Set<Node> predicates, Node object) {
    Function<Node, Op> pattern = predicate -> Ops.triple(subject, predicate, object);
    return Collections.disjoint(derivedPredicates, predicates)
        ? forEach(predicates, pattern)
        : listing(predicates, pattern);
  }

  /** Matches if the pattern does for any of the IRIs. */
  Op forEach(Set<Node> iris, Function<Node, Op> pattern) {
    return iris.size() <= MAX_BRANCHES
        ? Ops.union(iris.stream().map(pattern).toList())
        : listing(iris, pattern);
  }

  private Op listing(Set<Node> iris, Function<Node, Op> pattern) {
    Var term = fresh.next("term");
    return Ops.join(tables.oneOf(term, iris), pattern.apply(term));
  }
}
