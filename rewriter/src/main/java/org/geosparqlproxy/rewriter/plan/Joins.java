package org.geosparqlproxy.rewriter.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.functions.index.Condition;
import org.geosparqlproxy.functions.relation.Relation;
import org.geosparqlproxy.rewriter.optimise.SpatialCalls;
import org.geosparqlproxy.rewriter.optimise.SpatialTest;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.plan.Match.Link;
import org.geosparqlproxy.rewriter.plan.Match.Side;
import org.jspecify.annotations.Nullable;

/** Builds one join, choosing between a hash table and a spatial index. */
final class Joins {
  private Joins() {}

  /**
   * Joins two inputs.
   *
   * @param needed the variables that are read above the join
   * @param weakKeys shared variables that narrow the pairs less than a spatial condition does
   */
  static Planned join(
      JoinKind kind,
      Planned left,
      Planned right,
      List<Expr> conditions,
      Set<Var> needed,
      Set<Var> weakKeys) {
    Set<Var> shared = Vars.common(left.scope(), right.scope());
    Set<Var> certainKeys = Vars.common(left.certain(), right.certain());
    List<Expr> rest = new ArrayList<>(conditions);
    Link link = weakKeys.containsAll(certainKeys) ? takeLink(left, right, rest) : null;
    Set<Var> keys =
        link != null ? Set.of() : weakKeys.containsAll(certainKeys) ? shared : certainKeys;
    boolean pairs = kind == JoinKind.Simple.INNER || kind == JoinKind.Simple.LEFT;
    Set<Var> own = kind instanceof JoinKind.Mark mark ? Set.of(mark.variable()) : Set.of();
    Set<Var> vars =
        Vars.common(
            pairs ? Vars.union(left.plan().vars(), right.plan().vars()) : left.plan().vars(),
            needed);
    Plan plan =
        new Plan.Join(
            kind,
            link == null ? left.plan() : Links.indexed(left.plan(), link, Side.LEFT, kind),
            link == null ? right.plan() : Links.indexed(right.plan(), link, Side.RIGHT, kind),
            new Match(shared, keys, link, rest.stream().map(LocalExprs::checked).toList()),
            Vars.union(vars, own));
    return new Planned(
        plan,
        Vars.union(left.scope(), pairs ? right.scope() : own),
        Vars.union(left.certain(), kind == JoinKind.Simple.INNER ? right.certain() : own));
  }

  /** Finds the best link, and removes its condition if the link is all of it. */
  private static @Nullable Link takeLink(Planned left, Planned right, List<Expr> conditions) {
    Optional<Expr> best =
        conditions.stream()
            .filter(condition -> Links.between(left, right, condition).isPresent())
            .min(Comparator.comparing(Joins::findsNearlyAll));
    Link link = best.flatMap(condition -> Links.between(left, right, condition)).orElse(null);
    if (link != null) {
      LocalExprs.checked(best.orElseThrow());
      if (!(link.test() instanceof SpatialTest.Topological test) || test.sufficient()) {
        conditions.remove(best.orElseThrow());
      }
    }
    return link;
  }

  private static boolean findsNearlyAll(Expr condition) {
    return SpatialCalls.condition(condition).orElseThrow()
            instanceof SpatialTest.Topological topological
        && topological.condition() instanceof Condition.Holds holds
        && Set.of(Relation.SF_DISJOINT, Relation.EH_DISJOINT, Relation.RCC8_DC)
            .contains(holds.relation());
  }
}
