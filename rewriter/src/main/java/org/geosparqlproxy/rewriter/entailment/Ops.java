package org.geosparqlproxy.rewriter.entailment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.Path;

/** Builds algebra, leaving out the parts that cannot match. */
final class Ops {
  /** The pattern with no solution. */
  static final Op NOTHING = OpTable.empty();

  private Ops() {}

  static boolean isNothing(Op op) {
    return op instanceof OpTable table && table.getTable().isEmpty();
  }

  static Op triple(Node subject, Node predicate, Node object) {
    return triples(List.of(Triple.create(subject, predicate, object)));
  }

  static Op triples(List<Triple> triples) {
    return triples.isEmpty()
        ? OpTable.unit()
        : new OpBGP(BasicPattern.wrap(new ArrayList<>(triples)));
  }

  static Op path(Node subject, Path path, Node object) {
    return path instanceof P_Link link
        ? triple(subject, link.getNode(), object)
        : new OpPath(new TriplePath(subject, path, object));
  }

  static Op union(Op... branches) {
    return union(List.of(branches));
  }

  static Op union(List<Op> branches) {
    List<Op> possible = branches.stream().filter(op -> !isNothing(op)).toList();
    return possible.size() == 1
        ? possible.get(0)
        : possible.stream().map(Ops::enclose).reduce(OpUnion::new).orElse(NOTHING);
  }

  /** Virtuoso finds nothing in a UNION that has a bare VALUES block as a branch. */
  private static Op enclose(Op op) {
    return op instanceof OpTable table && !table.getTable().getVars().isEmpty()
        ? new OpProject(op, new ArrayList<>(table.getTable().getVars()))
        : op;
  }

  static Op join(Op... parts) {
    return join(List.of(parts));
  }

  static Op join(List<Op> parts) {
    return parts.stream().anyMatch(Ops::isNothing)
        ? NOTHING
        : parts.stream().reduce(OpTable.unit(), OpJoin::createReduce);
  }

  static Op filter(Expr condition, Op op) {
    return isNothing(op) ? NOTHING : OpFilter.filterDirect(new ExprList(condition), enclose(op));
  }

  /** Each binding of the variables that the pattern gives, once. */
  static Op once(Collection<Var> variables, Op op) {
    if (variables.isEmpty()) {
      return filter(new E_Exists(op), OpTable.unit());
    }
    // Jena streams the rows on the left of a join through a bare DISTINCT on its right, and so
    // loses their duplicates. Under a second projection it starts afresh for each row.
    Op distinct = new OpDistinct(new OpProject(op, new ArrayList<>(variables)));
    return new OpProject(distinct, new ArrayList<>(variables));
  }
}
