package org.geosparqlproxy.rewriter.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.rewriter.pattern.Components;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.InGraph;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.StoreAbilities;
import org.geosparqlproxy.rewriter.pattern.Vars;

/** Moves each condition down to the smallest part that binds its variables. */
public final class PushFilters {
  private final StoreAbilities store;
  private final Set<Var> outer;

  public PushFilters(StoreAbilities store) {
    this(store, Set.of());
  }

  /** For the inside of an EXISTS, where the outer row's variables have values too. */
  private PushFilters(StoreAbilities store, Set<Var> outer) {
    this.store = store;
    this.outer = outer;
  }

  public Pattern apply(Pattern pattern) {
    Pattern node =
        pattern.map(
            this::apply, expr -> Exprs.mapExists(expr, test -> inside(pattern).apply(test)));
    if (node instanceof Filter filter) {
      return push(filter.input(), filter.conditions());
    }
    return node instanceof LeftJoin optional ? intoRight(optional) : node;
  }

  private PushFilters inside(Pattern node) {
    return new PushFilters(store, Vars.union(outer, Vars.all(node.inputs(), Pattern::vars)));
  }

  private Pattern intoRight(LeftJoin optional) {
    if (store.answers(optional)) {
      return optional;
    }
    List<Expr> conditions = new ArrayList<>(optional.conditions());
    List<Expr> own = take(conditions, optional.right(), optional.vars());
    return new LeftJoin(optional.input(), push(optional.right(), own), conditions);
  }

  private Pattern push(Pattern input, List<Expr> conditions) {
    if (conditions.isEmpty()) {
      return input;
    }
    List<Expr> rest = new ArrayList<>(conditions);
    Set<Var> scope = input.vars();
    Pattern below = input;
    if (input instanceof Filter filter) {
      rest.addAll(0, filter.conditions());
      return push(filter.input(), rest);
    } else if (input instanceof Join join) {
      below =
          Patterns.join(
              Components.pieces(join.parts(), store::answers, Set.of()).stream()
                  .map(piece -> intoPiece(piece, take(rest, piece, scope)))
                  .toList());
    } else if (input instanceof LeftJoin optional) {
      below =
          new LeftJoin(
              push(optional.input(), take(rest, optional.input(), scope)),
              optional.right(),
              optional.conditions());
    } else if (input instanceof Minus minus) {
      below =
          new Minus(
              push(minus.input(), take(rest, minus.input(), scope)), minus.right(), minus.graphs());
    } else if (input instanceof Extend extend) {
      List<Expr> earlier =
          takeIf(
              rest,
              condition ->
                  !Exprs.vars(condition).contains(extend.variable())
                      && Collections.disjoint(Exprs.vars(condition), outer));
      below = new Extend(push(extend.input(), earlier), extend.variable(), extend.value());
    } else if (input instanceof InGraph graph) {
      List<Expr> inner =
          takeIf(
              rest,
              condition ->
                  !Exprs.hasExists(condition) && !Exprs.vars(condition).contains(graph.graph()));
      below = new InGraph(graph.graph(), push(graph.input(), inner));
    }
    return Patterns.filter(below, rest);
  }

  private Pattern intoPiece(Pattern piece, List<Expr> conditions) {
    return piece instanceof Join ? Patterns.filter(piece, conditions) : push(piece, conditions);
  }

  /** Removes and returns the conditions that see the same values in the part as in the whole. */
  private List<Expr> take(List<Expr> conditions, Pattern part, Set<Var> scope) {
    Set<Var> certain = part.certain();
    return takeIf(
        conditions,
        condition -> {
          Set<Var> used = Vars.common(Exprs.vars(condition), Vars.union(scope, outer));
          return !used.isEmpty() && certain.containsAll(used);
        });
  }

  private static List<Expr> takeIf(List<Expr> conditions, Predicate<Expr> test) {
    List<Expr> taken =
        conditions.stream()
            .filter(condition -> !Exprs.isUnstable(condition) && test.test(condition))
            .toList();
    conditions.removeAll(taken);
    return taken;
  }
}
