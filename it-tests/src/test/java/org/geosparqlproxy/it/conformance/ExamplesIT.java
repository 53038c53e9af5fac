package org.geosparqlproxy.it.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.it.conformance.Endpoint.solutions;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The queries of Annex C.2, on other places that lie to each other as the standard's do. */
@ExtendWith(Endpoint.Shared.class)
class ExamplesIT {
  private final Endpoint endpoint;

  ExamplesIT(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @BeforeAll
  static void load(Endpoint endpoint) {
    endpoint.load(
        """
        ex:Place rdfs:subClassOf geo:Feature .
        ex:exact rdfs:subPropertyOf geo:hasDefaultGeometry .
        ex:point rdfs:subPropertyOf geo:hasGeometry .
        ex:estate a ex:Place ; ex:exact ex:estateExact ; ex:point ex:estatePoint .
        ex:estateExact geo:asWKT "POLYGON((10 51, 14 51, 14 55, 10 55, 10 51))"^^geo:wktLiteral .
        ex:estatePoint geo:asWKT "POINT(12 53)"^^geo:wktLiteral .
        ex:garden a ex:Place ; ex:exact ex:gardenExact ; ex:point ex:gardenPoint .
        ex:gardenExact geo:asWKT "POLYGON((10 51, 12 51, 12 53, 10 53, 10 51))"^^geo:wktLiteral .
        ex:gardenPoint geo:asWKT "POINT(11 52)"^^geo:wktLiteral .
        ex:wood a ex:Place ; ex:exact ex:woodExact ; ex:point ex:woodPoint .
        ex:woodExact geo:asWKT "POLYGON((14 53, 16 53, 16 55, 14 55, 14 53))"^^geo:wktLiteral .
        ex:woodPoint geo:asWKT "POINT(15 54)"^^geo:wktLiteral .
        ex:moor a ex:Place ; ex:exact ex:moorExact ; ex:point ex:moorPoint .
        ex:moorExact geo:asWKT "POLYGON((13 50, 15 50, 15 52, 13 52, 13 50))"^^geo:wktLiteral .
        ex:moorPoint geo:asWKT "POINT(14 51)"^^geo:wktLiteral .
        ex:lane a ex:Place ; ex:exact ex:laneExact .
        ex:laneExact geo:asWKT "LINESTRING(12 50, 13 53)"^^geo:wktLiteral .
        ex:oak a ex:Place ; ex:exact ex:oakExact .
        ex:oakExact geo:asWKT "POINT(12 54)"^^geo:wktLiteral .
        """);
  }

  @Test
  void c221FeaturesThatAFeatureContains() {
    String pattern =
        """
        ex:estate ex:exact ?outer . ?outer geo:asWKT ?a . ?x ex:exact ?inner . ?inner geo:asWKT ?b
        FILTER(geof:sfContains(?a, ?b) && !sameTerm(?outer, ?inner))
        """;
    assertThat(endpoint.matches(pattern)).containsExactlyInAnyOrder("garden", "oak");
  }

  @Test
  void c222FeaturesWithinABox() {
    String pattern =
        """
        ?x ex:point/geo:asWKT ?w
        FILTER geof:sfWithin(?w, '''<http://www.opengis.net/def/crs/OGC/1.3/CRS84>
          Polygon ((12 50, 15 50, 15 52, 12 52, 12 50))'''^^geo:wktLiteral)
        """;
    assertThat(endpoint.matches(pattern)).containsExactly("moor");
  }

  @Test
  void c223FeaturesTouchingAUnion() {
    String pattern =
        """
        ?x ex:exact/geo:asWKT ?w . ex:estate ex:exact/geo:asWKT ?a . ex:moor ex:exact/geo:asWKT ?b
        FILTER geof:sfTouches(?w, geof:union(?a, ?b))
        """;
    assertThat(endpoint.matches(pattern)).containsExactly("wood");
  }

  /** The lane and the moor are both one degree away, but a degree of longitude is shorter. */
  @Test
  void c224ThreeClosestFeatures() {
    String query =
        """
        SELECT ?x {
          ex:wood ex:exact ?own . ?own geo:asWKT ?a . ?x ex:exact ?other . ?other geo:asWKT ?b
          FILTER(?own != ?other)
        } ORDER BY ASC(geof:distance(?a, ?b, uom:metre)) LIMIT 3
        """;
    assertThat(solutions(endpoint.client(), query)).containsExactly("estate", "lane", "moor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:minX(?g) | -7.5
          geof:minY(?g) | 41
          geof:minZ(?g) | 0
          geof:maxX(?g) | -7
          geof:maxY(?g) | 42
          geof:maxZ(?g) | 3
          """)
  void c225ExtremeCoordinates(String expression, String expected) {
    endpoint.assertValue(
        "BIND('Polygon Z((-7.5 41 0, -7 41 3, -7 42 3, -7.5 41 0))'^^geo:wktLiteral AS ?g)",
        expression,
        expected,
        0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          OGC/1.3/CRS84 | 20 | 60
          EPSG/0/4326 | 60 | 20
          EPSG/0/3857 | 20 | 60
          """)
  void c23EastingAndNorthing(String crs, String easting, String northing) {
    String point =
        "BIND('<http://www.opengis.net/def/crs/%s> Point (20 60)'^^geo:wktLiteral AS ?g)"
            .formatted(crs);
    endpoint.assertValue(point, "geof:easting(?g)", easting, 0);
    endpoint.assertValue(point, "geof:northing(?g)", northing, 0);
  }

  /** The lane crosses the estate, but a line cannot overlap an area. */
  @Test
  void c241RuleApplication() {
    assertThat(endpoint.entailed("?x geo:sfOverlaps ex:estate"))
        .containsExactlyInAnyOrder("moor", "moorExact");
  }

  @Test
  void c241RuleWrittenOut() {
    String pattern =
        """
        { ?x geo:hasDefaultGeometry?/geo:asWKT ?a . ex:estate geo:hasDefaultGeometry?/geo:asWKT ?b }
        FILTER geof:sfOverlaps(?a, ?b)
        """;
    assertThat(endpoint.entailed(pattern)).containsExactlyInAnyOrder("moor", "moorExact");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "asGML(?w)",
        "asKML(?w)",
        "asGeoJSON(?w)",
        "asGeocode(?w, <https://w3id.org/geohashes/geohash>)",
        "asDGGS(?w, <https://w3id.org/dggs/auspix>)"
      })
  void c25Conversions(String conversion) {
    String pattern =
        """
        ex:oakExact geo:asWKT ?w BIND(geof:asWKT(geof:%s) AS ?back) BIND(DATATYPE(?back) AS ?x)
        FILTER(geof:metricDistance(?w, ?back) < 5)
        """
            .formatted(conversion);
    assertThat(endpoint.matches(pattern))
        .containsExactly("http://www.opengis.net/ont/geosparql#wktLiteral");
  }
}
