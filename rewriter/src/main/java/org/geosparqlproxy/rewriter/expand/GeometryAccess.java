package org.geosparqlproxy.rewriter.expand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.geosparqlproxy.rewriter.pattern.Exists;
import org.geosparqlproxy.rewriter.pattern.Paths;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.syntax.FreshVars;
import org.geosparqlproxy.rules.Geo;
import org.geosparqlproxy.rules.TopologyRule;

/** The patterns that lead from one end of a relation to its geometry literals. */
public final class GeometryAccess {
  private final SourcePatterns sources;
  private final Function<Node, Set<Node>> subProperties;
  private final boolean anyGeometry;
  private final Set<Node> absent;
  private final FreshVars fresh;

  /**
   * Prepares the patterns of one query.
   *
   * @param subProperties gives a property and all that entail it
   * @param anyGeometry whether a feature with no default geometry uses its others
   * @param absent properties that the store is known not to hold, which are left out
   */
  public GeometryAccess(
      SourcePatterns sources,
      Function<Node, Set<Node>> subProperties,
      boolean anyGeometry,
      Set<Node> absent,
      FreshVars fresh) {
    this.sources = sources;
    this.subProperties = subProperties;
    this.anyGeometry = anyGeometry;
    this.absent = absent;
    this.fresh = fresh;
  }

  /** Whether triples with this predicate may be stored. */
  boolean mayHold(Node predicate) {
    return !absent.contains(predicate);
  }

  /** Every stored property that the rule's expansion may use, the sources' aside. */
  public Set<Node> properties(TopologyRule rule) {
    Set<Node> properties = new LinkedHashSet<>(List.of(rule.predicate()));
    Stream.concat(rule.subjectRoutes().stream(), rule.objectRoutes().stream())
        .flatMap(route -> route.properties().stream())
        .forEach(property -> properties.addAll(meanings(property)));
    return properties;
  }

  /**
   * The literals of {@code end}, among the rows of {@code start}. A literal may come more than
   * once.
   */
  Pattern literals(Pattern start, Node end, List<TopologyRule.Route> routes, Var literal) {
    // Triples are repeated in each branch, where a store can reorder them; anything more is run
    // once.
    boolean repeat = Patterns.parts(start).stream().allMatch(Edge.class::isInstance);
    Pattern each = repeat ? start : Patterns.UNIT;
    List<Pattern> branches = new ArrayList<>();
    for (TopologyRule.Route route : routes) {
      along(each, end, route.properties(), literal).ifPresent(branches::add);
      if (anyGeometry && route.properties().get(0).equals(Geo.HAS_DEFAULT_GEOMETRY)) {
        List<Node> fallback = new ArrayList<>(route.properties());
        fallback.set(0, Geo.HAS_GEOMETRY);
        along(each, end, fallback, literal)
            .map(branch -> unlessDefault(branch, end))
            .ifPresent(branches::add);
      }
    }
    branches.addAll(sources.branches(each, end, literal));
    if (branches.isEmpty()) {
      return Patterns.nothing(Vars.of(end, literal));
    }
    return Patterns.join(repeat ? Patterns.UNIT : start, Patterns.union(branches));
  }

  private Pattern unlessDefault(Pattern branch, Node feature) {
    List<Node> links = meanings(Geo.HAS_DEFAULT_GEOMETRY);
    return links.isEmpty()
        ? branch
        : Patterns.filter(
            branch,
            List.of(
                new E_LogicalNot(
                    new Exists(new Edge(feature, Paths.anyOf(links), fresh.next("default"))))));
  }

  private Optional<Pattern> along(Pattern start, Node end, List<Node> route, Var literal) {
    List<Pattern> parts = new ArrayList<>(List.of(start));
    Node at = end;
    for (int i = 0; i < route.size(); i++) {
      List<Node> properties = meanings(route.get(i));
      if (properties.isEmpty()) {
        return Optional.empty();
      }
      Var next = i == route.size() - 1 ? literal : fresh.next("geometry");
      parts.add(new Edge(at, Paths.anyOf(properties), next));
      at = next;
    }
    return Optional.of(Patterns.join(parts));
  }

  /** The stored properties that a property in a rule stands for. */
  private List<Node> meanings(Node property) {
    List<Node> named =
        property.equals(TopologyRule.AS_GEOMETRY_LITERAL)
            ? Geo.SERIALISATIONS
            : property.equals(Geo.HAS_DEFAULT_GEOMETRY)
                ? Geo.DEFAULT_GEOMETRY_LINKS
                : List.of(property);
    return named.stream()
        .flatMap(
            each ->
                subProperties.apply(each).stream()
                    .filter(Node::isURI)
                    .sorted(Comparator.comparing(Node::getURI)))
        .distinct()
        .filter(this::mayHold)
        .toList();
  }
}
