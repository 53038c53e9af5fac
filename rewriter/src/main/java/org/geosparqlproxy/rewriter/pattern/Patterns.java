package org.geosparqlproxy.rewriter.pattern;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.rewriter.pattern.Pattern.Closure;
import org.geosparqlproxy.rewriter.pattern.Pattern.Distinct;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.Group;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.Order;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Pattern.Union;
import org.geosparqlproxy.rewriter.pattern.Pattern.Values;

/** Builds and walks patterns. */
public final class Patterns {
  /** One row that binds nothing. */
  public static final Pattern UNIT = new Join(List.of());

  private Patterns() {}

  public static Pattern join(Pattern... parts) {
    return join(List.of(parts));
  }

  /** A flat join. */
  public static Pattern join(List<Pattern> parts) {
    List<Pattern> flat = new ArrayList<>();
    for (Pattern part : parts) {
      if (part instanceof Join join) {
        flat.addAll(join.parts());
      } else {
        flat.add(part);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Join(List.copyOf(flat));
  }

  /** A join's parts, or else the pattern itself. */
  public static List<Pattern> parts(Pattern pattern) {
    return pattern instanceof Join join ? join.parts() : List.of(pattern);
  }

  public static Pattern union(Pattern... branches) {
    return union(List.of(branches));
  }

  /** A flat union of one branch or more. */
  public static Pattern union(List<Pattern> branches) {
    List<Pattern> flat = new ArrayList<>();
    branches.forEach(
        branch -> flat.addAll(branch instanceof Union union ? union.branches() : List.of(branch)));
    return flat.size() == 1 ? flat.get(0) : new Union(List.copyOf(flat));
  }

  /** One filter, with the input's conditions merged in and each {@code &&} split. */
  public static Pattern filter(Pattern input, List<Expr> conditions) {
    if (conditions.isEmpty()) {
      return input;
    }
    List<Expr> all =
        new ArrayList<>(input instanceof Filter inner ? inner.conditions() : List.of());
    conditions.forEach(condition -> all.addAll(Exprs.conjuncts(condition)));
    return new Filter(input instanceof Filter inner ? inner.input() : input, List.copyOf(all));
  }

  /** {@code SELECT DISTINCT}. */
  public static Pattern distinct(Pattern input, Collection<Var> columns) {
    return new Distinct(new Project(input, List.copyOf(columns)));
  }

  /** No rows. */
  public static Pattern nothing(Collection<Var> columns) {
    return new Values(List.copyOf(columns), List.of());
  }

  /** Whether it can only be written as a SELECT. */
  public static boolean isSubquery(Pattern pattern) {
    return pattern instanceof Project
        || pattern instanceof Distinct
        || pattern instanceof Order
        || pattern instanceof Slice
        || pattern instanceof Group;
  }

  public static boolean isNothing(Pattern pattern) {
    return pattern instanceof Values values && values.rows().isEmpty();
  }

  /** Replaces the node's inputs, and the patterns in its EXISTS expressions. */
  public static Pattern mapNested(Pattern pattern, UnaryOperator<Pattern> change) {
    return pattern.map(change, expr -> Exprs.mapExists(expr, change));
  }

  /** Rebuilds the pattern from the leaves up, inside EXISTS too. */
  public static Pattern rewrite(Pattern pattern, UnaryOperator<Pattern> change) {
    return change.apply(mapNested(pattern, input -> rewrite(input, change)));
  }

  /** The node with its first input replaced. */
  public static Pattern withInput(Pattern.Unary node, Pattern input) {
    Iterator<Pattern> replacement = List.of(input).iterator();
    return node.map(old -> replacement.hasNext() ? replacement.next() : old, expr -> expr);
  }

  /** The node's inputs, and the patterns in its EXISTS expressions. */
  public static List<Pattern> nested(Pattern pattern) {
    Cancellation.check(); // most walks come by here
    List<Expr> exprs = pattern.exprs();
    if (exprs.isEmpty()) {
      return pattern.inputs();
    }
    List<Pattern> nested = new ArrayList<>(pattern.inputs());
    for (Expr expr : exprs) {
      for (Expr part : Exprs.parts(expr)) {
        if (part instanceof Exists exists) {
          nested.add(exists.pattern());
        }
      }
    }
    return nested;
  }

  /** The pattern and every node below it, inside EXISTS too. */
  public static List<Pattern> nodes(Pattern pattern) {
    List<Pattern> nodes = new ArrayList<>(List.of(pattern));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nested(nodes.get(i)));
    }
    return nodes;
  }

  /** The most operators that a row may pass through. A join takes one for each piece. */
  public static int height(Pattern pattern) {
    List<Pattern> nested = nested(pattern);
    int below = 0;
    for (Pattern each : nested) {
      below = Math.max(below, height(each));
    }
    return below
        + (pattern instanceof Join join
            ? Components.pieces(join.parts(), Edge.class::isInstance, Set.of()).size()
            : 1 + nested.size() - pattern.inputs().size());
  }

  /** Whether any part of any expression in the pattern passes the test. */
  public static boolean anyExpr(Pattern pattern, Predicate<Expr> test) {
    for (Pattern node : nodes(pattern)) {
      for (Expr expr : node.exprs()) {
        if (Exprs.any(expr, test)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The variables that the pattern uses in any way and does not hide. */
  public static Set<Var> mentioned(Pattern pattern) {
    Cancellation.check();
    if (pattern instanceof Edge || pattern instanceof Project || pattern instanceof Closure) {
      return pattern.vars();
    }
    Set<Var> vars = Vars.union(pattern.vars(), Exprs.vars(pattern.exprs()));
    pattern.inputs().forEach(input -> vars.addAll(mentioned(input)));
    return vars;
  }
}
