package org.geosparqlproxy.rewriter.plan;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.geosparqlproxy.rewriter.pattern.Correlation;
import org.geosparqlproxy.rewriter.pattern.Exists;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.syntax.FreshVars;

/** Plans conditions over rows: spatial ones as index searches, and EXISTS as joins. */
final class Conditions {
  private final Planner planner;
  private final FreshVars fresh;

  Conditions(Planner planner, FreshVars fresh) {
    this.planner = planner;
    this.fresh = fresh;
  }

  /** The rows of the input that meet the conditions, with at least the needed variables. */
  Planned filter(Planned input, List<Expr> conditions, Set<Var> needed, Set<Var> weakKeys) {
    Map<Boolean, List<Expr>> byExists =
        conditions.stream().collect(Collectors.partitioningBy(Exprs::hasExists));
    List<Expr> tests = byExists.getOrDefault(true, List.of());
    Set<Var> kept = Vars.union(needed, Exprs.vars(tests));
    Planned rows = select(input, byExists.getOrDefault(false, List.of()), kept);
    for (Expr test : tests) {
      boolean negated = test instanceof E_LogicalNot;
      Expr positive = negated ? test.getFunction().getArg(1) : test;
      Optional<Planned> joined =
          positive instanceof Exists exists
              ? asJoin(
                  negated ? JoinKind.Simple.ANTI : JoinKind.Simple.SEMI,
                  rows,
                  exists.pattern(),
                  kept,
                  weakKeys)
              : Optional.empty();
      if (joined.isPresent()) {
        rows = joined.get();
      } else {
        Marks marks = new Marks(rows);
        Expr marked = marks.replace(test);
        rows = marks.rows.with(new Plan.Filter(marks.rows.plan(), List.of(marked)));
      }
    }
    return rows;
  }

  private static Planned select(Planned input, List<Expr> conditions, Set<Var> needed) {
    if (conditions.isEmpty()) {
      return input;
    } else if (input.plan() instanceof Plan.Fetch
        && conditions.stream()
            .anyMatch(condition -> Links.between(Planned.UNIT, input, condition).isPresent())) {
      // A constant geometry is a layer of one row.
      return Joins.join(JoinKind.Simple.INNER, Planned.UNIT, input, conditions, needed, Set.of());
    }
    return input.with(
        new Plan.Filter(input.plan(), conditions.stream().map(LocalExprs::checked).toList()));
  }

  private Optional<Planned> asJoin(
      JoinKind kind, Planned rows, Pattern test, Set<Var> needed, Set<Var> weakKeys) {
    Pattern body = test;
    List<Expr> correlated = List.of();
    if (test instanceof Filter filter) {
      Set<Var> outside = Vars.without(rows.scope(), filter.input().certain());
      Map<Boolean, List<Expr>> own =
          filter.conditions().stream()
              .collect(
                  Collectors.partitioningBy(
                      condition -> Collections.disjoint(Exprs.vars(condition), outside)));
      body = Patterns.filter(filter.input(), own.getOrDefault(true, List.of()));
      correlated = own.getOrDefault(false, List.of());
    }
    if (correlated.stream().anyMatch(Exprs::hasExists)
        || !Correlation.isJoinable(body, rows.scope())) {
      return Optional.empty();
    }
    Set<Var> read = Vars.common(Vars.union(rows.scope(), Exprs.vars(correlated)), body.vars());
    Pattern enough = read.isEmpty() ? new Slice(body, 0, 1, List.of()) : body;
    return Optional.of(
        Joins.join(kind, rows, planner.plan(enough, read, Set.of()), correlated, needed, weakKeys));
  }

  Marks marks(Planned rows) {
    return new Marks(rows);
  }

  /** Replaces each EXISTS in expressions by a variable, and extends the rows to bind it. */
  final class Marks {
    private Planned rows;

    private Marks(Planned rows) {
      this.rows = rows;
    }

    Planned rows() {
      return rows;
    }

    Expr replace(Expr expr) {
      return LocalExprs.checked(
          Exprs.rewrite(
              expr, part -> part instanceof Exists exists ? mark(exists.pattern()) : part));
    }

    private Expr mark(Pattern test) {
      Var mark = fresh.next("exists");
      Planned input = rows;
      rows =
          asJoin(new JoinKind.Mark(mark), input, test, input.plan().vars(), planner.graphVars())
              .orElseGet(
                  () -> {
                    Set<Var> outer = Vars.common(input.scope(), Patterns.mentioned(test));
                    return input.with(
                        new Plan.ExistsPerRow(
                            input.plan(), planner.plan(test, Set.of(), outer).plan(), mark));
                  });
      return new ExprVar(mark);
    }
  }
}
