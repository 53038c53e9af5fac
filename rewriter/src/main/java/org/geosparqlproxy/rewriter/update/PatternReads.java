package org.geosparqlproxy.rewriter.update;

import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;

/** The predicates and graphs that a pattern mentions, at any depth. */
final class PatternReads extends OpVisitorBase {
  private final Set<Node> predicates = new LinkedHashSet<>();
  private final Set<Node> graphs = new LinkedHashSet<>();
  private boolean anyTriple;

  private PatternReads() {}

  static PatternReads of(Op op) {
    PatternReads reads = new PatternReads();
    Walker.walk(op, reads, new ExprVisitorBase());
    return reads;
  }

  /** Whether the pattern has no solution when the active graph is empty. False if unsure. */
  static boolean needsTriple(Op op) {
    if (op instanceof OpBGP bgp) {
      return !bgp.getPattern().isEmpty();
    } else if (op instanceof OpJoin join) {
      return needsTriple(join.getLeft()) || needsTriple(join.getRight());
    } else if (op instanceof OpSequence sequence) {
      return sequence.getElements().stream().anyMatch(PatternReads::needsTriple);
    } else if (op instanceof OpUnion union) {
      return needsTriple(union.getLeft()) && needsTriple(union.getRight());
    } else if (op instanceof Op2 leftDecides) {
      return needsTriple(leftDecides.getLeft());
    } else if (op instanceof OpGraph || op instanceof OpGroup || op instanceof OpService) {
      return false;
    } else if (op instanceof Op1 single) {
      return needsTriple(single.getSubOp());
    }
    return op instanceof OpPath && !of(op).anyTriple;
  }

  /** The predicates, variables included. */
  Set<Node> predicates() {
    return predicates;
  }

  /** What follows GRAPH, variables included. */
  Set<Node> graphs() {
    return graphs;
  }

  /** Whether a triple with some other predicate could change the solutions. */
  boolean dependsOnAnyTriple() {
    return anyTriple;
  }

  @Override
  public void visit(OpBGP bgp) {
    bgp.getPattern().forEach(triple -> predicates.add(triple.getPredicate()));
  }

  @Override
  public void visit(OpPath path) {
    follow(path.getTriplePath().getPath());
  }

  @Override
  public void visit(OpGraph graph) {
    graphs.add(graph.getNode());
    // Any triple can bring a graph into being.
    anyTriple |= !needsTriple(graph.getSubOp());
  }

  @Override
  public void visit(OpService service) {
    // The remote endpoint may be this store.
    anyTriple = true;
  }

  // Jena's walker passes over sort keys and the arguments of aggregates.
  @Override
  public void visit(OpOrder order) {
    order
        .getConditions()
        .forEach(key -> Walker.walk(key.getExpression(), this, new ExprVisitorBase()));
  }

  @Override
  public void visit(OpGroup group) {
    for (ExprAggregator aggregate : group.getAggregators()) {
      ExprList arguments = aggregate.getAggregator().getExprList();
      if (arguments != null) {
        Walker.walk(arguments, this, new ExprVisitorBase());
      }
    }
  }

  /** A path of no steps matches every node, and a negated set nearly every triple. */
  private void follow(Path path) {
    if (path instanceof P_Path0 link) {
      predicates.add(link.getNode());
    } else if (path instanceof P_Path2 pair) {
      follow(pair.getLeft());
      follow(pair.getRight());
    } else if (path instanceof P_Path1 single
        && !(path instanceof P_ZeroOrMore1 || path instanceof P_ZeroOrOne)) {
      follow(single.getSubPath());
    } else {
      anyTriple = true;
    }
  }
}
