package org.geosparqlproxy.rewriter.expand;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.rewriter.pattern.Paths;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Closure;
import org.geosparqlproxy.rewriter.pattern.Pattern.Derived;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.syntax.FreshVars;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.geosparqlproxy.rules.TopologyRule;
import org.geosparqlproxy.rules.TopologyRules;

/** Turns each use of a topological predicate, in a triple or a path, into a derived relation. */
public final class DeriveRelations {
  private final TopologyRules rules;
  private final FreshVars fresh;

  public DeriveRelations(TopologyRules rules, FreshVars fresh) {
    this.rules = rules;
    this.fresh = fresh;
  }

  public Pattern apply(Pattern pattern) {
    return Patterns.rewrite(pattern, node -> node instanceof Edge edge ? derive(edge) : node);
  }

  private Pattern derive(Edge edge) {
    TriplePath triple = edge.triple();
    Node subject = triple.getSubject();
    Node object = triple.getObject();
    if (triple.isTriple()) {
      return rules
          .forPredicate(triple.getPredicate())
          .<Pattern>map(rule -> relation(subject, rule, object))
          .orElse(edge);
    }
    Path path = triple.getPath();
    if (!isDerived(path)) {
      return edge;
    } else if (path instanceof P_OneOrMore1 repeated) {
      return closure(subject, repeated.getSubPath(), object);
    } else if (path instanceof P_ZeroOrMore1 repeated) {
      return orStay(
          closure(subject, repeated.getSubPath(), object), subject, repeated.getSubPath(), object);
    } else if (path instanceof P_ZeroOrOne optional) {
      return orStay(
          step(subject, optional.getSubPath(), object), subject, optional.getSubPath(), object);
    }
    return step(subject, path, object);
  }

  private static Pattern relation(Node subject, TopologyRule rule, Node object) {
    for (Node end : List.of(subject, object)) {
      if (Literals.isGeometry(end)) {
        try {
          Literals.read(end);
        } catch (GeometryException e) {
          throw new RejectedException(
              RejectedException.Kind.BAD_ARGUMENT, String.valueOf(e.getMessage()));
        }
      }
    }
    return new Derived(subject, rule, object);
  }

  private boolean isDerived(Path path) {
    return Paths.uses(path, rules.predicates()::contains);
  }

  private Pattern step(Node subject, Path path, Node object) {
    return apply(Paths.flatten(subject, path, object, fresh, this::isDerived));
  }

  private Pattern closure(Node subject, Path path, Node object) {
    // A written literal stands for itself only in the step that touches it.
    if (Literals.isGeometry(object) || Literals.isGeometry(subject)) {
      Var middle = fresh.next("via");
      Pattern longer =
          Literals.isGeometry(object)
              ? Patterns.join(step(middle, path, object), closure(subject, path, middle))
              : Patterns.join(step(subject, path, middle), closure(middle, path, object));
      return Patterns.distinct(
          Patterns.union(step(subject, path, object), longer), Vars.of(subject, object));
    }
    Var from = fresh.next("from");
    Var to = fresh.next("to");
    return new Closure(subject, object, path, from, to, step(from, path, to), List.of());
  }

  /** Adds the paths of no length, which only the store can list. */
  private static Pattern orStay(Pattern moved, Node subject, Path step, Node object) {
    Pattern stored = new Edge(subject, PathFactory.pathZeroOrOne(step), object);
    return Patterns.distinct(Patterns.union(moved, stored), Vars.of(subject, object));
  }
}
