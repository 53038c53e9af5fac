package org.geosparqlproxy.executor.hints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.geosparqlproxy.executor.report.Hint;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.rules.Geo;

/** The changes to a query's text that undo common mistakes. */
final class Edits {
  /** Each edit costs reruns. */
  private static final int MAX_SINGLE_SWAPS = 3;

  private Edits() {}

  static List<Edit> worthTrying(Query query, QueryFacts facts) {
    List<Edit> edits = new ArrayList<>(swapAxes(query, facts));
    addDatatype(query, facts).ifPresent(edits::add);
    followAnyGeometry(query, facts).ifPresent(edits::add);
    return edits;
  }

  /** One edit for each of the first few geometry constants, and one for all together. */
  private static List<Edit> swapAxes(Query query, QueryFacts facts) {
    Map<Node, Node> swaps = new LinkedHashMap<>();
    for (Node constant : facts.constants()) {
      Constants.shapeOf(constant)
          .flatMap(Constants::withAxesSwapped)
          .ifPresent(swapped -> swaps.put(constant, Literals.write(swapped)));
    }
    List<Map<Node, Node>> choices = new ArrayList<>();
    swaps.entrySet().stream()
        .limit(MAX_SINGLE_SWAPS)
        .forEach(swap -> choices.add(Map.ofEntries(swap)));
    if (swaps.size() > 1) {
      choices.add(swaps);
    }
    return choices.stream()
        .map(choice -> new Edit(Queries.replacing(query, choice), swapHint(choice)))
        .toList();
  }

  private static Hint swapHint(Map<Node, Node> swaps) {
    Map.Entry<Node, Node> first = swaps.entrySet().iterator().next();
    Crs crs = Literals.read(first.getKey()).crs();
    String order =
        crs.equals(Crs.CRS84)
            ? "CRS84, which a literal is in unless it names another CRS, has longitude first."
            : "%s has %s first.".formatted(crs, firstAxis(crs));
    return new Hint(
        "swapped-axes",
        "The query has rows with the axes of %s%s swapped. %s"
            .formatted(
                Constants.quote(first.getKey()),
                swaps.size() > 1 ? " and its other geometries" : "",
                order),
        "Write %s. If the query is right, it is the data that has its axes swapped."
            .formatted(Constants.quote(first.getValue())));
  }

  private static String firstAxis(Crs crs) {
    if (crs.isGeographic()) {
      return crs.isNorthFirst() ? "latitude" : "longitude";
    }
    return crs.isNorthFirst() ? "northing" : "easting";
  }

  private static Optional<Edit> addDatatype(Query query, QueryFacts facts) {
    Map<Node, Node> typed = new LinkedHashMap<>();
    for (Node constant : facts.constants()) {
      Constants.asWkt(constant).ifPresent(wkt -> typed.put(constant, wkt));
    }
    return typed.keySet().stream()
        .findFirst()
        .map(Constants::quote)
        .map(
            text ->
                new Hint(
                    "untyped-constant",
                    text + " is no geometry without its datatype. The query has rows with it.",
                    "Write " + text + "^^geo:wktLiteral."))
        .map(hint -> new Edit(Queries.replacing(query, typed), hint));
  }

  private static Optional<Edit> followAnyGeometry(Query query, QueryFacts facts) {
    Map<Node, Node> links = new HashMap<>();
    Geo.DEFAULT_GEOMETRY_LINKS.stream()
        .filter(facts.predicates()::contains)
        .forEach(link -> links.put(link, Geo.HAS_GEOMETRY));
    if (links.isEmpty()) {
      return Optional.empty();
    }
    Hint hint =
        new Hint(
            "only-has-geometry",
            "The query asks for a default geometry, and features here have only geo:hasGeometry."
                + " It has rows with that property.",
            "Write geo:hasGeometry in place of geo:hasDefaultGeometry.");
    return Optional.of(new Edit(Queries.replacing(query, links), hint));
  }
}
