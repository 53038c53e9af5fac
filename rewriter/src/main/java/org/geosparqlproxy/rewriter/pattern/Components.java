package org.geosparqlproxy.rewriter.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Unstable;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.InGraph;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;

/** Finds the parts of a pattern that are independent, so that no cross product is fetched. */
public final class Components {
  private Components() {}

  /** Patterns whose join is the given one, as many as can be told apart. */
  public static List<Pattern> factors(Pattern pattern) {
    if (pattern instanceof Join join) {
      return join.parts().stream().flatMap(part -> factors(part).stream()).toList();
    } else if (pattern instanceof InGraph graph) {
      List<Pattern> inner = Components.connected(factors(graph.input()), Set.of());
      return inner.size() < 2 || Patterns.mentioned(graph.input()).contains(graph.graph())
          ? List.of(pattern)
          : inner.stream().<Pattern>map(part -> new InGraph(graph.graph(), part)).toList();
    } else if (pattern instanceof LeftJoin optional) {
      return around(
          optional.input(),
          optional,
          Patterns.mentioned(optional.right()),
          input -> new LeftJoin(input, optional.right(), optional.conditions()));
    } else if (pattern instanceof Minus minus && minus.graphs().isEmpty()) {
      return around(
          minus.input(),
          minus,
          minus.right().vars(),
          input -> new Minus(input, minus.right(), List.of()));
    } else if (pattern instanceof Extend extend) {
      return around(
          extend.input(),
          extend,
          Set.of(),
          input -> new Extend(input, extend.variable(), extend.value()));
    }
    return List.of(pattern);
  }

  /** Takes out of an operator's input the components that it does not look at. */
  private static List<Pattern> around(
      Pattern input, Pattern whole, Set<Var> alsoUsed, UnaryOperator<Pattern> rebuild) {
    if (Patterns.anyExpr(whole, Unstable.class::isInstance)) {
      return List.of(whole);
    }
    Set<Var> used = Vars.union(alsoUsed, Exprs.vars(whole.exprs()));
    Map<Boolean, List<Pattern>> byUse =
        connected(factors(input), Set.of()).stream()
            .collect(Collectors.partitioningBy(part -> !Collections.disjoint(part.vars(), used)));
    List<Pattern> factors =
        new ArrayList<>(Patterns.parts(Patterns.join(byUse.getOrDefault(false, List.of()))));
    factors.add(rebuild.apply(Patterns.join(byUse.getOrDefault(true, List.of()))));
    return factors;
  }

  /**
   * The parts, with the connected ones that may be sent joined into one piece, and listed first.
   */
  public static List<Pattern> pieces(
      List<Pattern> parts, Predicate<Pattern> maySend, Set<Var> ignored) {
    List<Pattern> pieces =
        new ArrayList<>(connected(parts.stream().filter(maySend).toList(), ignored));
    parts.stream().filter(maySend.negate()).forEach(pieces::add);
    return pieces;
  }

  /** Whether the pattern is a join of parts that share no variable. */
  public static boolean isCrossProduct(Pattern pattern) {
    return connected(factors(pattern), Set.of()).size() > 1;
  }

  /** Joins the parts that share variables other than the ignored ones. Each keeps its order. */
  public static List<Pattern> connected(List<Pattern> parts, Set<Var> ignored) {
    int[] leader = IntStream.range(0, parts.size()).toArray();
    Map<Var, Integer> firstUser = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Var variable : Vars.without(parts.get(i).vars(), ignored)) {
        Integer earlier = firstUser.putIfAbsent(variable, i);
        if (earlier != null) {
          leader[root(leader, i)] = root(leader, earlier);
        }
      }
    }
    Map<Integer, List<Pattern>> components = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      components.computeIfAbsent(root(leader, i), key -> new ArrayList<>()).add(parts.get(i));
    }
    return components.values().stream().map(Patterns::join).toList();
  }

  private static int root(int[] leader, int part) {
    int at = part;
    while (leader[at] != at) {
      at = leader[at];
    }
    return at;
  }
}
