package org.geosparqlproxy.rewriter.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.vocabulary.RDF;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.rewriter.optimise.SpatialCalls;
import org.geosparqlproxy.rewriter.optimise.SpatialTest;
import org.geosparqlproxy.rewriter.pattern.Exists;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rules.Geo;

/**
 * Takes labels out of the layers that a spatial condition reads, so that they are fetched for its
 * matches alone. Fetched with the layer, each of a country's names would bring its border along.
 *
 * @param layers the pieces of the join, without those labels
 * @param labels for each variable that had some, a pattern to join after the conditions
 */
record LateLabels(List<Pattern> layers, List<Pattern> labels) {
  /** Nearly every feature has these. Another property may be what makes a layer small. */
  private static final Set<Node> LABELS =
      Stream.of(
              "http://www.w3.org/2000/01/rdf-schema#label",
              "http://www.w3.org/2000/01/rdf-schema#comment",
              "http://www.w3.org/2004/02/skos/core#prefLabel",
              "http://www.w3.org/2004/02/skos/core#altLabel",
              "http://purl.org/dc/terms/title",
              "http://purl.org/dc/terms/description",
              "http://xmlns.com/foaf/0.1/name",
              "http://schema.org/name",
              "http://schema.org/description",
              "https://schema.org/name",
              "https://schema.org/description")
          .map(NodeFactory::createURI)
          .collect(Collectors.toUnmodifiableSet());

  /** No store gives these a meaning of its own, so they can be asked again, on their own. */
  private static final Set<Node> ANCHORS =
      Stream.of(
              List.of(RDF.Nodes.type, Geo.HAS_GEOMETRY),
              Geo.DEFAULT_GEOMETRY_LINKS,
              Geo.SERIALISATIONS)
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  static LateLabels none(List<Pattern> pieces) {
    return new LateLabels(pieces, List.of());
  }

  /** Splits the pieces of a join with these conditions. */
  static LateLabels of(List<Pattern> pieces, List<Expr> conditions) {
    List<Pattern> layers = new ArrayList<>(pieces);
    List<Pattern> labels = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Pattern piece = pieces.get(i);
      if (conditions.stream().anyMatch(condition -> narrows(condition, piece))) {
        List<Pattern> others = new ArrayList<>(pieces);
        others.remove(i);
        Set<Var> read = Vars.union(Exprs.vars(conditions), Vars.all(others, Patterns::mentioned));
        layers.set(i, withoutLabels(piece, read, labels));
      }
    }
    return new LateLabels(layers, labels);
  }

  /**
   * Whether the piece is joined to another, or tested against a point or a line. For a window or a
   * radius, the store's box test leaves out the labels with their points, in one request.
   */
  private static boolean narrows(Expr condition, Pattern piece) {
    Optional<SpatialTest> test = SpatialCalls.condition(condition);
    Set<Var> used = Exprs.vars(condition);
    if (test.isEmpty() || Collections.disjoint(used, piece.vars())) {
      return false;
    }
    return !piece.vars().containsAll(used)
        || (test.get() instanceof SpatialTest.Topological
            && (hasNoArea(test.get().first()) || hasNoArea(test.get().second())));
  }

  private static boolean hasNoArea(Expr operand) {
    try {
      return operand.isConstant()
          && Literals.read(operand.getConstant().asNode()).geometry().getDimension() < 2;
    } catch (GeometryException e) {
      return false; // the condition meets the same error, and reports it
    }
  }

  /** The piece less the labels that nothing but the answer reads, which are added to the list. */
  private static Pattern withoutLabels(Pattern piece, Set<Var> read, List<Pattern> labels) {
    List<Pattern> parts = Patterns.parts(piece);
    List<Pattern> kept = new ArrayList<>(parts);
    for (Var subject : piece.vars()) {
      List<Edge> own = edgesFrom(subject, parts);
      List<Edge> late = own.stream().filter(edge -> isFreeLabel(edge, parts, read)).toList();
      List<Edge> anchors = own.stream().filter(LateLabels::isAnchor).toList();
      if (!late.isEmpty() && !anchors.isEmpty() && staysBound(subject, parts, late, anchors)) {
        kept.removeAll(late);
        // Where there are too many matches to name, this keeps out the rest of the store's labels.
        Exists inLayer = new Exists(restriction(anchors));
        labels.add(Patterns.filter(Patterns.join(List.<Pattern>copyOf(late)), List.of(inLayer)));
      }
    }
    return Patterns.join(kept);
  }

  /** A magic predicate may need its subject bound by a triple before it, such as the label. */
  private static boolean staysBound(
      Var subject, List<Pattern> parts, List<Edge> late, List<Edge> anchors) {
    List<Pattern> users =
        parts.stream().filter(part -> Patterns.mentioned(part).contains(subject)).toList();
    Pattern firstKept =
        users.stream().filter(part -> !late.contains(part)).findFirst().orElseThrow();
    return firstKept.equals(users.get(0)) || anchors.contains(firstKept);
  }

  private static boolean isAnchor(Edge edge) {
    return edge.triple().isTriple() && ANCHORS.contains(edge.triple().getPredicate());
  }

  private static List<Edge> edgesFrom(Var subject, List<Pattern> parts) {
    List<Edge> edges = new ArrayList<>();
    for (Pattern part : parts) {
      if (part instanceof Edge edge && edge.triple().getSubject().equals(subject)) {
        edges.add(edge);
      }
    }
    return edges;
  }

  private static boolean isFreeLabel(Edge edge, List<Pattern> parts, Set<Var> read) {
    return edge.triple().isTriple()
        && LABELS.contains(edge.triple().getPredicate())
        && edge.triple().getObject() instanceof Var label
        && !label.equals(edge.triple().getSubject())
        && !read.contains(label)
        && parts.stream().filter(part -> Patterns.mentioned(part).contains(label)).count() == 1;
  }

  private static Pattern restriction(List<Edge> edges) {
    List<Pattern> types =
        edges.stream()
            .filter(edge -> edge.triple().getObject().isURI())
            .map(Pattern.class::cast)
            .toList();
    return types.isEmpty() ? edges.get(0) : Patterns.join(types);
  }
}
