package org.geosparqlproxy.rewriter.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.rewriter.optimise.SpatialCalls;
import org.geosparqlproxy.rewriter.pattern.Components;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.StoreAbilities;
import org.geosparqlproxy.rewriter.pattern.Vars;

/** Plans a join with its conditions: cuts it into pieces, and joins those in a good order. */
final class Block {
  private final Planner planner;
  private final Conditions filters;
  private final Predicate<Pattern> maySend;
  private final List<Expr> conditions;
  private final Set<Var> weakKeys;
  private final List<Pattern> pieces;

  Block(Planner planner, Conditions filters, Predicate<Pattern> maySend, Pattern pattern) {
    this.planner = planner;
    this.filters = filters;
    this.maySend = maySend;
    this.conditions =
        new ArrayList<>(pattern instanceof Filter filter ? filter.conditions() : List.of());
    this.weakKeys = new HashSet<>(planner.graphVars());
    this.pieces =
        new ArrayList<>(
            cut(Components.factors(pattern instanceof Filter filter ? filter.input() : pattern)));
  }

  /**
   * Two layers that only share a category, such as a country code or a graph, are fetched apart
   * too: joined by the store, they would be a cross product within each category.
   */
  private List<Pattern> cut(List<Pattern> factors) {
    List<Pattern> whole = Components.pieces(factors, maySend, Set.of());
    for (Set<Var> cut : List.of(Set.copyOf(weakKeys), Vars.union(weakKeys, categories(factors)))) {
      List<Pattern> apart = cut.isEmpty() ? whole : Components.pieces(factors, maySend, cut);
      if (apart.size() > whole.size() && separatedTests(apart) > separatedTests(whole)) {
        weakKeys.addAll(cut);
        return apart;
      }
    }
    return whole;
  }

  private long separatedTests(List<Pattern> parts) {
    return conditions.stream()
        .filter(
            condition ->
                !planner.store().filters(condition)
                    && SpatialCalls.condition(condition).isPresent())
        .filter(
            condition ->
                parts.stream().noneMatch(part -> part.vars().containsAll(Exprs.vars(condition))))
        .count();
  }

  /** The variables that several triples have as their object. */
  private static Set<Var> categories(List<Pattern> factors) {
    Set<Var> seen = new HashSet<>();
    Set<Var> repeated = new HashSet<>();
    for (Pattern factor : factors) {
      if (factor instanceof Edge edge
          && edge.triple().getObject() instanceof Var object
          && !seen.add(object)) {
        repeated.add(object);
      }
    }
    return repeated;
  }

  Planned plan(Set<Var> needed, Set<Var> outer) {
    Set<Var> scope = Vars.union(Vars.all(pieces, Pattern::vars), outer);
    sendConditions(scope, outer);
    LateLabels split =
        planner.fetchesLabelsLate() && outer.isEmpty()
            ? LateLabels.of(pieces, conditions)
            : LateLabels.none(pieces);
    List<Pattern> labels = split.labels();
    Planned rows = join(split.layers(), Vars.union(needed, Vars.all(labels, Pattern::vars)), outer);
    for (int i = 0; i < labels.size(); i++) {
      Set<Var> later =
          Vars.union(needed, Vars.all(labels.subList(i + 1, labels.size()), Pattern::vars));
      Planned label = planner.piece(labels.get(i), Vars.union(later, rows.scope()), outer);
      rows = Joins.join(JoinKind.Simple.INNER, rows, label, List.of(), later, Set.of());
    }
    return rows;
  }

  /** Joins the layers, and applies each condition as soon as it can be. */
  private Planned join(List<Pattern> layers, Set<Var> needed, Set<Var> outer) {
    List<Planned> waiting = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      List<Pattern> others = new ArrayList<>(layers);
      Pattern piece = others.remove(i);
      Set<Var> read =
          Vars.union(Vars.union(needed, Exprs.vars(conditions)), Vars.all(others, Pattern::vars));
      waiting.add(planner.piece(piece, read, outer));
    }
    // What is computed here goes first: it is usually small, and then narrows the requests.
    waiting.sort(Comparator.comparing(piece -> piece.plan() instanceof Plan.Fetch));
    if (!outer.isEmpty()) {
      waiting.add(0, new Planned(new Plan.OuterRow(outer), outer, Set.of()));
    }
    Planned rows = waiting.isEmpty() ? Planned.UNIT : waiting.remove(0);
    while (!waiting.isEmpty()) {
      Planned left = rows;
      Planned next =
          Collections.min(waiting, Comparator.comparingInt(piece -> distance(left, piece)));
      waiting.remove(next);
      Set<Var> later = Vars.all(waiting, Planned::scope);
      Set<Var> unsettled = Vars.without(later, Vars.union(left.certain(), next.certain()));
      List<Expr> now =
          take(
              condition ->
                  !Exprs.hasExists(condition)
                      && !Exprs.isUnstable(condition)
                      && Collections.disjoint(Exprs.vars(condition), unsettled));
      rows =
          Joins.join(
              JoinKind.Simple.INNER,
              left,
              next,
              now,
              Vars.union(Vars.union(needed, later), Exprs.vars(conditions)),
              weakKeys);
    }
    return filters.filter(rows, conditions, needed, weakKeys);
  }

  /** Hands the store the conditions that it can evaluate, joining the pieces that one connects. */
  private void sendConditions(Set<Var> scope, Set<Var> outer) {
    List<Expr> sendable = conditions.stream().filter(planner.store()::filters).toList();
    if (sendable.isEmpty()) {
      return;
    }
    boolean spatialJoin = separatedTests(pieces) > 0 || !pieces.stream().allMatch(maySend);
    for (Expr condition : sendable) {
      Set<Var> used = Vars.common(Exprs.vars(condition), scope);
      List<Pattern> users =
          pieces.stream().filter(piece -> !Collections.disjoint(piece.vars(), used)).toList();
      Pattern joined = Patterns.join(users.isEmpty() && pieces.size() == 1 ? pieces : users);
      boolean settled =
          joined.certain().containsAll(Vars.common(used, outer)) && !joined.equals(Patterns.UNIT);
      boolean mayJoin =
          users.size() < 2 || !spatialJoin || Exprs.any(condition, StoreAbilities::onlyStoreKnows);
      if (settled && mayJoin && maySend.test(joined)) {
        int at = users.isEmpty() ? 0 : pieces.indexOf(users.get(0));
        pieces.removeIf(piece -> users.isEmpty() || users.contains(piece));
        pieces.add(at, Patterns.filter(joined, List.of(condition)));
        conditions.remove(condition);
      }
    }
  }

  /** How poor a next step the piece is; a cross product is the poorest. */
  private int distance(Planned rows, Planned piece) {
    Set<Var> shared = Vars.common(rows.scope(), piece.scope());
    if (!weakKeys.containsAll(shared)) {
      return 0;
    } else if (conditions.stream()
        .anyMatch(condition -> Links.between(rows, piece, condition).isPresent())) {
      return 1;
    }
    return shared.isEmpty() ? 3 : 2;
  }

  private List<Expr> take(Predicate<Expr> test) {
    List<Expr> taken = conditions.stream().filter(test).toList();
    conditions.removeIf(test);
    return taken;
  }
}
