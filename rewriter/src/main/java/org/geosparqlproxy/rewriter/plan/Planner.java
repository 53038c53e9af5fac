package org.geosparqlproxy.rewriter.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_StrUUID;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.rewriter.optimise.PushGraph;
import org.geosparqlproxy.rewriter.pattern.Components;
import org.geosparqlproxy.rewriter.pattern.Correlation;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Closure;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.InGraph;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Pattern.Service;
import org.geosparqlproxy.rewriter.pattern.Pattern.Union;
import org.geosparqlproxy.rewriter.pattern.Pattern.Values;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.StoreAbilities;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.syntax.FreshVars;
import org.geosparqlproxy.rewriter.syntax.RejectedException;

/** Turns a pattern with no derived relation into a {@link Plan}. One instance serves one query. */
public final class Planner {
  private final StoreAbilities store;
  private final FreshVars fresh;
  private final boolean lateLabels;
  private final Conditions conditions;
  private final Set<Var> graphVars = new HashSet<>();

  private Planner(StoreAbilities store, FreshVars fresh, boolean lateLabels) {
    this.lateLabels = lateLabels;
    this.store = store;
    this.fresh = fresh;
    this.conditions = new Conditions(this, fresh);
  }

  /**
   * Plans a query's pattern, for rows that hold at least the needed variables.
   *
   * @param lateLabels whether labels are looked up after a spatial test, at a request's cost
   * @throws RejectedException if a function that only the store knows can't be sent to it
   */
  public static Plan plan(
      Pattern pattern, Set<Var> needed, StoreAbilities store, FreshVars fresh, boolean lateLabels) {
    Planner planner = new Planner(store, fresh, lateLabels);
    for (Pattern node : Patterns.nodes(pattern)) {
      if (node instanceof InGraph graph) {
        planner.graphVars.addAll(Vars.of(graph.graph()));
      }
    }
    return planner.piece(pattern, needed, Set.of()).plan();
  }

  StoreAbilities store() {
    return store;
  }

  boolean fetchesLabelsLate() {
    return lateLabels && !store.patternsOnly();
  }

  Set<Var> graphVars() {
    return graphVars;
  }

  /**
   * Plans a pattern.
   *
   * @param outer the variables of the row that an EXISTS around the pattern is testing
   */
  Planned plan(Pattern pattern, Set<Var> needed, Set<Var> outer) {
    return !outer.isEmpty() || (store.answers(pattern) && Components.isCrossProduct(pattern))
        ? block(pattern, needed, outer)
        : piece(pattern, needed, outer);
  }

  private Planned block(Pattern pattern, Set<Var> needed, Set<Var> outer) {
    boolean worthSending = needsStore(pattern);
    Predicate<Pattern> maySend =
        part -> worthSending && store.answers(part) && Correlation.isJoinable(part, outer);
    return new Block(this, conditions, maySend, pattern).plan(needed, outer);
  }

  /** Plans a pattern that is sent as one request if the store can answer it. */
  Planned piece(Pattern pattern, Set<Var> needed, Set<Var> allOuter) {
    Set<Var> outer =
        allOuter.isEmpty() ? allOuter : Vars.common(allOuter, Patterns.mentioned(pattern));
    if (!allOuter.isEmpty() && Correlation.isJoinable(pattern, outer)) {
      Planned independent = piece(pattern, Vars.union(needed, outer), Set.of());
      return independent.with(new Plan.Shared(independent.plan(), false));
    }
    Set<Var> wanted = Vars.common(pattern.vars(), Vars.union(needed, outer));
    Plan plan;
    if (pattern instanceof Values values) {
      plan = new Plan.Values(values.vars(), values.rows());
    } else if (outer.isEmpty() && store.answers(pattern) && needsStore(pattern)) {
      plan = new Plan.Fetch(pattern, wanted, null, Optional::empty);
    } else {
      plan = local(pattern, wanted, outer);
    }
    return new Planned(plan, pattern.vars(), pattern.certain());
  }

  static boolean needsStore(Pattern pattern) {
    return Patterns.nodes(pattern).stream()
            .anyMatch(
                node -> node instanceof Edge || node instanceof InGraph || node instanceof Service)
        || Patterns.anyExpr(pattern, StoreAbilities::onlyStoreKnows);
  }

  private Plan local(Pattern pattern, Set<Var> needed, Set<Var> outer) {
    if (pattern instanceof Join || pattern instanceof Filter) {
      return block(pattern, needed, outer).plan();
    } else if (pattern instanceof Union union) {
      return new Plan.Union(
          union.branches().stream().map(branch -> plan(branch, needed, outer).plan()).toList());
    } else if (pattern instanceof LeftJoin optional) {
      return optional(optional, needed, outer);
    } else if (pattern instanceof Minus minus) {
      return minus(minus, needed, outer);
    } else if (pattern instanceof Extend extend) {
      return extend(extend, needed, outer);
    } else if (pattern instanceof Closure closure) {
      Set<Var> ends = Vars.union(List.of(closure.from(), closure.to()), closure.partition());
      return new Plan.Closure(
          plan(closure.step(), ends, Set.of()).plan(),
          closure.from(),
          closure.to(),
          closure.subject(),
          closure.object(),
          closure.partition());
    } else if (pattern instanceof InGraph) {
      // The store could answer it, but not for each outer row.
      StoreAbilities patternsOnly = new StoreAbilities(true, store.computesValues(), Set.of());
      return plan(new PushGraph(patternsOnly, fresh).apply(pattern), needed, outer).plan();
    }
    return new Modifiers(this, conditions, store)
        .plan((Pattern.Unary) pattern, needed, outer, Long.MAX_VALUE);
  }

  private Plan optional(LeftJoin optional, Set<Var> needed, Set<Var> outer) {
    Set<Var> read = Vars.union(needed, Exprs.vars(optional.conditions()));
    Planned left = plan(optional.input(), Vars.union(read, optional.right().vars()), outer);
    Planned right = plan(optional.right(), Vars.union(read, left.scope()), outer);
    if (optional.conditions().stream().noneMatch(Exprs::hasExists)) {
      return Joins.join(JoinKind.Simple.LEFT, left, right, optional.conditions(), needed, graphVars)
          .plan();
    }
    // A join can't run EXISTS on a pair. So the pairs are found first, and traced back to their
    // left rows.
    Var id = fresh.next("row");
    Planned numbered =
        new Planned(
            new Plan.Shared(
                new Plan.Extend(left.plan(), List.of(id), List.of(new E_StrUUID())),
                !outer.isEmpty()),
            Vars.union(left.scope(), Set.of(id)),
            Vars.union(left.certain(), Set.of(id)));
    Set<Var> kept = Vars.union(read, Set.of(id));
    Map<Boolean, List<Expr>> byExists =
        optional.conditions().stream().collect(Collectors.partitioningBy(Exprs::hasExists));
    Planned pairs =
        Joins.join(
            JoinKind.Simple.INNER,
            numbered,
            right,
            byExists.getOrDefault(false, List.of()),
            kept,
            graphVars);
    Planned matches =
        conditions.filter(pairs, byExists.getOrDefault(true, List.of()), kept, graphVars);
    Planned byId = new Planned(matches.plan(), Set.of(id), Set.of(id));
    return Joins.join(JoinKind.Simple.LEFT, numbered, byId, List.of(), needed, Set.of()).plan();
  }

  private Plan minus(Minus minus, Set<Var> needed, Set<Var> outer) {
    Set<Var> shared = Vars.common(minus.input().vars(), minus.right().vars());
    Set<Var> domain = Vars.without(shared, minus.graphs());
    Planned left = plan(minus.input(), Vars.union(needed, shared), outer);
    if (domain.isEmpty()) {
      return left.plan();
    }
    Planned right = plan(new Project(minus.right(), List.copyOf(shared)), shared, Set.of());
    return Joins.join(
            new JoinKind.Minus(domain),
            left,
            outer.isEmpty() ? right : right.with(new Plan.Shared(right.plan(), false)),
            List.of(),
            needed,
            graphVars)
        .plan();
  }

  private Plan extend(Extend extend, Set<Var> needed, Set<Var> outer) {
    if (!needed.contains(extend.variable())) {
      return plan(extend.input(), needed, outer).plan();
    }
    Set<Var> read = Vars.union(needed, Exprs.vars(extend.value()));
    Conditions.Marks marks =
        conditions.marks(
            plan(extend.input(), read, Vars.without(outer, Set.of(extend.variable()))));
    Expr value = marks.replace(extend.value());
    Plan input = marks.rows().plan();
    // One operator for a run of BINDs, so that BNODE("a") is one node throughout a row.
    return input instanceof Plan.Extend earlier
        ? new Plan.Extend(
            earlier.input(),
            Stream.concat(earlier.variables().stream(), Stream.of(extend.variable())).toList(),
            Stream.concat(earlier.values().stream(), Stream.of(value)).toList())
        : new Plan.Extend(input, List.of(extend.variable()), List.of(value));
  }
}
