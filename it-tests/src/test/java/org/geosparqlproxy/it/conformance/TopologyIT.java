package org.geosparqlproxy.it.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Abstract tests A.7 to A.9, A.46 to A.49 and A.53 to A.55: the 24 relations as stored properties,
 * functions and rules.
 */
@ExtendWith(Endpoint.Shared.class)
class TopologyIT {
  // What the park has each relation to.
  private static final Map<String, String> SIMPLE_FEATURES =
      Map.of(
          "sfEquals",
          "park twin",
          "sfDisjoint",
          "island",
          "sfIntersects",
          "park twin corner pond neighbour marsh district region road well",
          "sfTouches",
          "neighbour",
          "sfCrosses",
          "road",
          "sfWithin",
          "park twin district region",
          "sfContains",
          "park twin corner pond well",
          "sfOverlaps",
          "marsh");
  private static final Map<String, String> EGENHOFER =
      Map.of(
          "ehEquals",
          "park twin",
          "ehDisjoint",
          "island",
          "ehMeet",
          "neighbour",
          "ehOverlap",
          "marsh road",
          "ehCovers",
          "corner",
          "ehCoveredBy",
          "district",
          "ehInside",
          "region",
          "ehContains",
          "pond well");
  private static final Map<String, String> RCC8 =
      Map.of(
          "rcc8eq",
          "park twin",
          "rcc8dc",
          "island",
          "rcc8ec",
          "neighbour",
          "rcc8po",
          "marsh",
          "rcc8tpp",
          "district",
          "rcc8tppi",
          "corner",
          "rcc8ntpp",
          "region",
          "rcc8ntppi",
          "pond");

  private static final String PARK_AND_OTHER =
      "ex:parkShape geo:asWKT ?park . ?x geo:hasDefaultGeometry/geo:asWKT ?other ";

  private final Endpoint endpoint;

  TopologyIT(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @BeforeAll
  static void load(Endpoint endpoint) {
    endpoint.load(
        """
        ex:park geo:hasDefaultGeometry ex:parkShape .
        ex:parkShape geo:asWKT "POLYGON((0 0, 8 0, 8 8, 0 8, 0 0))"^^geo:wktLiteral .
        ex:twin geo:hasDefaultGeometry ex:twinShape .
        ex:twinShape geo:asWKT "POLYGON((8 8, 8 0, 0 0, 0 8, 8 8))"^^geo:wktLiteral .
        ex:corner geo:hasDefaultGeometry ex:cornerShape .
        ex:cornerShape geo:asWKT "POLYGON((0 0, 2 0, 2 2, 0 2, 0 0))"^^geo:wktLiteral .
        ex:pond geo:hasDefaultGeometry ex:pondShape .
        ex:pondShape geo:asWKT "POLYGON((3 3, 5 3, 5 5, 3 5, 3 3))"^^geo:wktLiteral .
        ex:neighbour geo:hasDefaultGeometry ex:neighbourShape .
        ex:neighbourShape geo:asWKT "POLYGON((8 0, 12 0, 12 8, 8 8, 8 0))"^^geo:wktLiteral .
        ex:marsh geo:hasDefaultGeometry ex:marshShape .
        ex:marshShape geo:asWKT "POLYGON((6 6, 10 6, 10 10, 6 10, 6 6))"^^geo:wktLiteral .
        ex:island geo:hasDefaultGeometry ex:islandShape .
        ex:islandShape geo:asWKT "POLYGON((20 20, 22 20, 22 22, 20 22, 20 20))"^^geo:wktLiteral .
        ex:district geo:hasDefaultGeometry ex:districtShape .
        ex:districtShape geo:asWKT "POLYGON((0 0, 16 0, 16 16, 0 16, 0 0))"^^geo:wktLiteral .
        ex:region geo:hasDefaultGeometry ex:regionShape .
        ex:regionShape geo:asWKT "POLYGON((-5 -5, 30 -5, 30 30, -5 30, -5 -5))"^^geo:wktLiteral .
        ex:road geo:hasDefaultGeometry ex:roadShape .
        ex:roadShape geo:asWKT "LINESTRING(-2 1, 4 1)"^^geo:wktLiteral .
        ex:well geo:hasDefaultGeometry ex:wellShape .
        ex:wellShape geo:asWKT "POINT(1 5)"^^geo:wktLiteral .
        """);
  }

  @Test
  void a07SimpleFeaturesProperties() {
    SIMPLE_FEATURES.keySet().forEach(this::assertStored);
  }

  @Test
  void a08EgenhoferProperties() {
    EGENHOFER.keySet().forEach(this::assertStored);
  }

  @Test
  void a09Rcc8Properties() {
    RCC8.keySet().forEach(this::assertStored);
  }

  @Test
  void a46Relate() {
    assertThat(endpoint.matches(PARK_AND_OTHER + "FILTER geof:relate(?park, ?other, 'FF2F11212')"))
        .containsExactly("neighbour");
  }

  @Test
  void a47SimpleFeaturesFunctions() {
    SIMPLE_FEATURES.forEach(this::assertFunction);
  }

  @Test
  void a48EgenhoferFunctions() {
    EGENHOFER.forEach(this::assertFunction);
  }

  @Test
  void a49Rcc8Functions() {
    RCC8.forEach(this::assertFunction);
  }

  @Test
  void a53SimpleFeaturesRules() {
    SIMPLE_FEATURES.forEach(this::assertRule);
  }

  @Test
  void a54EgenhoferRules() {
    EGENHOFER.forEach(this::assertRule);
  }

  @Test
  void a55Rcc8Rules() {
    RCC8.forEach(this::assertRule);
  }

  /** A stored relation needs no geometry, and is found with the rules on or off. */
  private void assertStored(String relation) {
    endpoint
        .client()
        .update("INSERT DATA { ex:Narnia geo:%s ex:Oz }".formatted(relation))
        .successful();
    assertThat(endpoint.stored("?x geo:%s ?y".formatted(relation))).containsExactly("Narnia");
    assertThat(endpoint.matches("ex:Narnia geo:%s ?x".formatted(relation))).containsExactly("Oz");
  }

  private void assertFunction(String relation, String others) {
    for (String form : List.of("%s", "geof:asGML(%s)", "geof:asGeoJSON(%s)", "geof:asKML(%s)")) {
      String call = "geof:%s(?park, %s)".formatted(relation, form.replace("%s", "?other"));
      assertThat(endpoint.matches(PARK_AND_OTHER + "FILTER " + call))
          .as(call)
          .containsExactlyInAnyOrder(others.split(" "));
    }
  }

  /** Each end is a feature or a geometry, which makes the four cases of a rule. */
  private void assertRule(String relation, String others) {
    List<String> expected =
        Stream.of(others.split(" ")).flatMap(name -> Stream.of(name, name + "Shape")).toList();
    for (String subject : List.of("ex:park", "ex:parkShape")) {
      assertThat(endpoint.matches("%s geo:%s ?x".formatted(subject, relation)))
          .as("%s %s", subject, relation)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }
}
