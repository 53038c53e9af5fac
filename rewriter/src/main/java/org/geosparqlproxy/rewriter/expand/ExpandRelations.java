package org.geosparqlproxy.rewriter.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.rewriter.pattern.Components;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Derived;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.InGraph;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Pattern.Union;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.StoreAbilities;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.syntax.FreshVars;
import org.geosparqlproxy.rules.TopologyRule;

/**
 * Writes each derived relation as standard SPARQL: the distinct pairs that are stored, or whose
 * literals pass the rule's function.
 */
public final class ExpandRelations {
  private final GeometryAccess access;
  private final StoreAbilities store;
  private final FreshVars fresh;

  public ExpandRelations(GeometryAccess access, StoreAbilities store, FreshVars fresh) {
    this.access = access;
    this.store = store;
    this.fresh = fresh;
  }

  /** Expands each relation by itself, which reads best. */
  public Pattern literally(Pattern pattern) {
    return Patterns.rewrite(
        pattern,
        node -> node instanceof Derived derived ? expand(derived, Restrictions.NONE) : node);
  }

  /** Expands each relation with its ends restricted by the patterns around it, which runs best. */
  public Pattern restricted(Pattern pattern) {
    return visit(pattern, Restrictions.NONE);
  }

  private Pattern visit(Pattern pattern, Restrictions outer) {
    if (Patterns.nodes(pattern).stream().noneMatch(Derived.class::isInstance)) {
      return pattern;
    } else if (pattern instanceof Derived derived) {
      return expand(derived, outer);
    } else if (pattern instanceof Join join) {
      return join(join, outer.and(join, store));
    } else if (pattern instanceof Union) {
      return pattern.map(branch -> visit(branch, outer), expr -> expr);
    } else if (pattern instanceof LeftJoin optional) {
      Restrictions beside = beside(optional.input(), outer);
      return new LeftJoin(
          visit(optional.input(), outer),
          visit(optional.right(), beside),
          optional.conditions().stream()
              .map(condition -> within(condition, beside.substituting(optional.vars())))
              .toList());
    } else if (pattern instanceof Minus minus) {
      return new Minus(
          visit(minus.input(), outer),
          visit(minus.right(), beside(minus.input(), outer)),
          minus.graphs());
    } else if (pattern instanceof Pattern.Unary unary) {
      // A slice counts the rows that don't matter too, and another graph has other triples.
      Restrictions inner =
          pattern instanceof Slice || pattern instanceof InGraph
              ? outer.only(Set.of())
              : outer.only(pattern.vars());
      return pattern.map(
          input -> visit(input, inner),
          expr -> within(expr, beside(unary.input(), inner).substituting(unary.input().vars())));
    }
    return pattern.map(step -> visit(step, Restrictions.NONE), expr -> expr);
  }

  /** What holds for a pattern that is matched against each row of {@code left}. */
  private Restrictions beside(Pattern left, Restrictions outer) {
    return outer.and(left, store).only(left.certain());
  }

  private Expr within(Expr expr, Restrictions restrictions) {
    return Exprs.mapExists(expr, pattern -> visit(pattern, restrictions));
  }

  private Pattern join(Join join, Restrictions restrictions) {
    Set<Var> ends =
        Vars.all(
            join.parts(),
            (Pattern part) ->
                (part instanceof Filter filter ? filter.input() : part) instanceof Derived
                    ? part.vars()
                    : Set.of());
    List<Pattern> plain = join.parts().stream().filter(store::answers).toList();
    List<Pattern> parts = new ArrayList<>(join.parts());
    for (Pattern component : Components.connected(plain, Set.of())) {
      for (Var end : Vars.common(component.vars(), ends)) {
        // The relation's own requests enforce it, so it needs no request of its own.
        if (Restrictions.isAnchor(component, end)
            && Patterns.parts(restrictions.on(end)).containsAll(Patterns.parts(component))) {
          parts.removeAll(Patterns.parts(component));
        }
      }
    }
    return Patterns.join(parts.stream().map(part -> visit(part, restrictions)).toList());
  }

  private Pattern expand(Derived derived, Restrictions restrictions) {
    List<Pattern> branches = new ArrayList<>();
    stored(derived, restrictions).ifPresent(branches::add);
    TopologyRule rule = derived.rule();
    List<Pattern> sides = new ArrayList<>();
    Expr first = side(derived.subject(), rule.subjectRoutes(), restrictions, sides);
    Expr second = side(derived.object(), rule.objectRoutes(), restrictions, sides);
    if (sides.stream().noneMatch(Patterns::isNothing)) {
      Expr call = new E_Function(rule.function(), new ExprList(List.of(first, second)));
      branches.add(Patterns.filter(Patterns.join(sides), List.of(call)));
    }
    return branches.isEmpty()
        ? Patterns.nothing(derived.vars())
        : Patterns.distinct(Patterns.union(branches), derived.vars());
  }

  /** Adds the pattern for an end's literals, and returns the function's argument. */
  private Expr side(
      Node end, List<TopologyRule.Route> routes, Restrictions restrictions, List<Pattern> sides) {
    if (end.isLiteral()) {
      if (!Literals.isGeometry(end)) {
        sides.add(Patterns.nothing(List.of()));
      }
      return NodeValue.makeNode(end);
    }
    Var literal = fresh.next("literal");
    sides.add(access.literals(restrictions.on(end), end, routes, literal));
    return new ExprVar(literal);
  }

  private Optional<Pattern> stored(Derived derived, Restrictions restrictions) {
    Node predicate = derived.rule().predicate();
    Node subject = derived.subject();
    Node object = derived.object();
    if (!access.mayHold(predicate) || subject.isLiteral()) {
      return Optional.empty();
    } else if (!Literals.isGeometry(object)) {
      return Optional.of(
          Patterns.join(
              new Edge(subject, predicate, object),
              restrictions.on(subject),
              restrictions.on(object)));
    }
    // Some stores fail on a geometry in a triple pattern, so it is compared here.
    ExprVar value = new ExprVar(fresh.next("stored"));
    return Optional.of(
        Patterns.filter(
            Patterns.join(new Edge(subject, predicate, value.asVar()), restrictions.on(subject)),
            List.of(new E_IsLiteral(value), new E_SameTerm(value, NodeValue.makeNode(object)))));
  }
}
