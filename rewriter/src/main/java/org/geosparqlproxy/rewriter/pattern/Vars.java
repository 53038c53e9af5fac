package org.geosparqlproxy.rewriter.pattern;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/** Sets of variables, in a stable order so that equal queries give equal plans. */
public final class Vars {
  private Vars() {}

  /** The variables among the nodes. */
  public static Set<Var> of(Node... nodes) {
    Set<Var> vars = new LinkedHashSet<>();
    for (Node node : nodes) {
      if (node.isVariable()) {
        vars.add(Var.alloc(node));
      }
    }
    return vars;
  }

  public static Set<Var> of(Triple triple) {
    return of(triple.getSubject(), triple.getPredicate(), triple.getObject());
  }

  public static <T> Set<Var> all(Collection<? extends T> items, Function<T, Set<Var>> varsOf) {
    Set<Var> vars = new LinkedHashSet<>();
    items.forEach(item -> vars.addAll(varsOf.apply(item)));
    return vars;
  }

  public static Set<Var> union(Collection<Var> first, Collection<Var> second) {
    Set<Var> vars = new LinkedHashSet<>(first);
    vars.addAll(second);
    return vars;
  }

  public static Set<Var> common(Collection<Var> first, Collection<Var> second) {
    Set<Var> vars = new LinkedHashSet<>(first);
    vars.retainAll(second);
    return vars;
  }

  public static Set<Var> without(Collection<Var> all, Collection<Var> unwanted) {
    Set<Var> vars = new LinkedHashSet<>(all);
    vars.removeIf(unwanted::contains);
    return vars;
  }
}
