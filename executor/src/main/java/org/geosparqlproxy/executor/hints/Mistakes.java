package org.geosparqlproxy.executor.hints;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.geosparqlproxy.executor.report.Hint;
import org.geosparqlproxy.rules.Geo;
import org.geosparqlproxy.rules.vocabulary.Vocabularies;

/** The mistakes that show in a query's text alone. */
final class Mistakes {
  private static final Set<String> GEO_TERMS =
      Vocabularies.triples().stream()
          .flatMap(triple -> Stream.of(triple.getSubject(), triple.getObject()))
          .map(Node::getURI)
          .filter(iri -> iri.startsWith(Geo.NAMESPACE))
          .map(iri -> iri.substring(Geo.NAMESPACE.length()))
          .collect(Collectors.toCollection(LinkedHashSet::new));

  /** The standard's two namespaces, and the ways in which they get mistyped. */
  private static final Pattern NEAR_GEO =
      Pattern.compile(
          "https?://(?:www\\.)?opengis\\.net/(?:ont|def|def/function)/geosparql[#/]*(\\w+)",
          Pattern.CASE_INSENSITIVE);

  private Mistakes() {}

  /** At most one hint of each kind. */
  static List<Hint> in(QueryFacts facts) {
    return Stream.of(
            facts.predicates().stream().flatMap(iri -> unknownProperty(iri.getURI()).stream()),
            facts.relationEnds().stream()
                .filter(end -> end.isVariable() && facts.literalVariables().contains(end))
                .map(Mistakes::literalAsEnd),
            facts.constants().stream().flatMap(constant -> offTheGlobe(constant).stream()))
        .flatMap(hints -> hints.limit(1))
        .toList();
  }

  private static Optional<Hint> unknownProperty(String iri) {
    Matcher parts = NEAR_GEO.matcher(iri);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String name = parts.group(1);
    if (iri.equals(Geo.NAMESPACE + name) && GEO_TERMS.contains(name)) {
      return Optional.empty();
    }
    String fix =
        Stream.of(name, "sf" + name)
            .flatMap(meant -> GEO_TERMS.stream().filter(meant::equalsIgnoreCase))
            .findFirst()
            .map(meant -> "Write geo:%s, with PREFIX geo: <%s>.".formatted(meant, Geo.NAMESPACE))
            .orElse(
                "Use a property such as geo:sfWithin or geo:asWKT. A geof: function is called in a"
                    + " FILTER or BIND.");
    return Optional.of(
        new Hint("unknown-property", "<%s> is not a GeoSPARQL property.".formatted(iri), fix));
  }

  private static Hint literalAsEnd(Node variable) {
    return new Hint(
        "literal-as-relation-end",
        ("%s holds a literal, and is one end of a topological predicate. Those relate features and"
                + " geometries; only a literal that is written in the triple stands for itself.")
            .formatted(variable),
        ("Relate the feature or geometry itself, or compare two literals with a function, as in"
                + " FILTER(geof:sfWithin(?other, %s)).")
            .formatted(variable));
  }

  private static Optional<Hint> offTheGlobe(Node constant) {
    return Constants.shapeOf(constant)
        .filter(GeographicRange::isExceededBy)
        .map(
            shape ->
                new Hint(
                    "constant-out-of-range",
                    "%s has coordinates that are no longitude and latitude in %s."
                        .formatted(Constants.quote(constant), shape.crs()),
                    "Check the order of the axes. If the coordinates are projected, name their CRS,"
                        + " as in \"<http://www.opengis.net/def/crs/EPSG/0/27700> POINT(...)\"."));
  }
}
