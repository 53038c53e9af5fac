package org.geosparqlproxy.rewriter.entailment;

import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpTriple;
import org.geosparqlproxy.rewriter.syntax.FreshVars;
import org.geosparqlproxy.rewriter.syntax.RejectedException;

/**
 * Rewrites a query so that a store without inference answers as if it held the RDFS closure of its
 * data under a schema. Each solution comes as often as it would there. Use one for each query.
 */
public final class RdfsExpansion {
  private final BgpExpansion patterns;
  private final PathExpansion paths;

  /**
   * Prepares the expansion of one query.
   *
   * @param derivedPredicates the predicates that a later pass derives by rule. They are written out
   *     as constants where derived triples count, and hidden behind a variable where they don't
   */
  public RdfsExpansion(Schema schema, FreshVars fresh, Set<Node> derivedPredicates) {
    TripleExpansion triples = new TripleExpansion(schema, fresh, derivedPredicates);
    this.patterns = new BgpExpansion(triples);
    this.paths = new PathExpansion(schema, fresh, triples);
  }

  /**
   * Expands every pattern, also inside EXISTS, but not inside SERVICE.
   *
   * @param op algebra without blank nodes, whose only paths are repetitions and negated sets
   * @return standard algebra, equal to the input if the schema adds nothing to it
   * @throws RejectedException if no query could give the right answer
   */
  public Op apply(Op op) {
    return new PatternWalk(this::expand).rewrite(op, Scope.TOP);
  }

  private Op expand(Op leaf, Scope scope) {
    if (leaf instanceof OpBGP bgp) {
      return patterns.apply(bgp.getPattern().getList(), scope).orElse(leaf);
    } else if (leaf instanceof OpTriple triple) {
      return patterns.apply(List.of(triple.getTriple()), scope).orElse(leaf);
    } else if (leaf instanceof OpPath path) {
      return paths.apply(path, scope);
    }
    return leaf;
  }
}
