package org.geosparqlproxy.it.support;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small spatial data, and queries on it. */
public final class Places {
  /** Two towns in two regions, and one in neither. */
  public static final String DATA =
      """
      ex:west a ex:Region ; geo:hasDefaultGeometry [ geo:asWKT "POLYGON((0 0, 4 0, 4 4, 0 4, 0 0))"^^geo:wktLiteral ] .
      ex:east a ex:Region ; geo:hasDefaultGeometry [ geo:asWKT "POLYGON((4 0, 8 0, 8 4, 4 4, 4 0))"^^geo:wktLiteral ] .
      ex:a a ex:Town ; rdfs:label "Åby"@sv ; geo:hasDefaultGeometry [ geo:asWKT "POINT(1 1)"^^geo:wktLiteral ] .
      ex:b a ex:Town ; rdfs:label "Bray" ; geo:hasDefaultGeometry [ geo:asWKT "POINT(5 1)"^^geo:wktLiteral ] .
      ex:c a ex:Town ; rdfs:label "Cove" ; geo:hasDefaultGeometry [ geo:asWKT "POINT(9 9)"^^geo:wktLiteral ] .
      """;

  public static final String TOWN_IN_REGION =
      "{ ?town a ex:Town ; geo:sfWithin ?region . ?region a ex:Region }";

  public static final String JOIN = "SELECT ?town ?region " + TOWN_IN_REGION + " ORDER BY ?town";

  public static final String ANTI_JOIN =
      "SELECT ?town { ?town a ex:Town FILTER NOT EXISTS { ?region a ex:Region . ?town geo:sfWithin ?region } }";

  private Places() {}

  /** More towns, all in {@code ex:west}. */
  public static String towns(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "ex:t%d a ex:Town ; geo:hasDefaultGeometry ex:g%d . ex:g%d geo:asWKT 'POINT(1.%d 2)'^^geo:wktLiteral ."
                    .formatted(i, i, i, i))
        .collect(Collectors.joining("\n"));
  }
}
