package org.geosparqlproxy.it.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Each hint, on data where the query is empty, and each fix, which must then give rows. */
class HintsIT {
  private static final String POINT = "'POINT(5 50)'^^geo:wktLiteral";
  private static final String BOX = "'POLYGON((4 49,6 49,6 51,4 51,4 49))'^^geo:wktLiteral";
  private static final String SWAPPED = "'POLYGON((49 4,49 6,51 6,51 4,49 4))'^^geo:wktLiteral";
  private static final String TOWN =
      "ex:town a ex:Town ; geo:hasDefaultGeometry [ geo:asWKT " + POINT + " ] .";
  private static final String ONLY_HAS_GEOMETRY = TOWN.replace("hasDefaultGeometry", "hasGeometry");
  private static final String TOWNS_IN = "SELECT ?t { ?t a ex:Town ; geo:sfWithin %s }";
  private static final String TOWNS_IN_BOX = TOWNS_IN.formatted(BOX);
  private static final String LITERALS = "?t geo:hasDefaultGeometry/geo:asWKT ?wkt . ";
  private static final String WGS84_TOWN =
      "%s a ex:Town ; <http://www.w3.org/2003/01/geo/wgs84_pos#lat> 50 ;"
          + " <http://www.w3.org/2003/01/geo/wgs84_pos#long> 5 .";

  private static Proxy proxy;

  @BeforeAll
  static void start() {
    proxy = Proxy.start("--allow-updates");
  }

  @AfterAll
  static void stop() {
    proxy.close();
  }

  @Test
  void featuresWithOnlyHasGeometryNeedGeometryAny() {
    var hints = whyEmpty(ONLY_HAS_GEOMETRY, TOWNS_IN_BOX);

    assertThat(hints).containsOnlyKeys("no-default-geometry");
    assertThat(hints.get("no-default-geometry")).contains("geo:hasGeometry", "geometry=any");
    assertThat(proxy.client().param("geometry", "any").rows(TOWNS_IN_BOX)).hasSize(1);
  }

  @Test
  void aWrittenDefaultGeometryLinkShouldBeHasGeometry() {
    assertThat(whyEmpty(ONLY_HAS_GEOMETRY, "SELECT * { " + LITERALS + "}"))
        .containsOnlyKeys("only-has-geometry");
  }

  @Test
  void aSubpropertyNeedsEntailmentAndIsNamed() {
    var hints =
        whyEmpty(
            TOWN.replace("geo:hasDefaultGeometry", "ex:site")
                + " ex:site rdfs:subPropertyOf geo:hasDefaultGeometry .",
            TOWNS_IN_BOX);

    assertThat(hints).containsOnlyKeys("needs-entailment");
    assertThat(hints.get("needs-entailment"))
        .contains("<http://example.org/site> rdfs:subPropertyOf", "entailment=rdfs");
    assertThat(proxy.client().param("entailment", "rdfs").rows(TOWNS_IN_BOX)).hasSize(1);
  }

  @Test
  void causesThatHideEachOtherAreAllNamed() {
    var hints =
        whyEmpty(
            TOWN.replace("geo:hasDefaultGeometry", "ex:site")
                + " ex:site rdfs:subPropertyOf geo:hasGeometry .",
            TOWNS_IN.formatted(SWAPPED));

    assertThat(hints).containsOnlyKeys("swapped-axes", "needs-entailment", "no-default-geometry");
  }

  @Test
  void rewritingThatIsOffIsNamed() {
    proxy.client().replaceData(TOWN);

    var hints = hints(proxy.client().param("rewrite", "false"), TOWNS_IN_BOX);

    assertThat(hints).containsOnlyKeys("rewrite-off");
    assertThat(hints.get("rewrite-off")).contains("rewrite=true");
  }

  static Stream<String> swappedWindows() {
    String within = "FILTER(geof:sfWithin(?wkt, ?box))";
    return Stream.of(
        "SELECT ?t { ?t geo:sfWithin %s }",
        "SELECT ?t { " + LITERALS + "FILTER(geof:sfWithin(?wkt, %s)) }",
        "SELECT ?t { VALUES ?box { %s } " + LITERALS + within + " }",
        "SELECT ?t { BIND(%s AS ?box) " + LITERALS + within + " }",
        "SELECT ?t { ?t a ex:Town FILTER EXISTS { ?t geo:sfWithin %s } }",
        "SELECT ?t { { SELECT ?t { ?t geo:sfWithin %s } } }",
        "SELECT (COUNT(*) AS ?n) { ?t geo:sfWithin %s }",
        "SELECT ?t (geof:aggUnion(?wkt) AS ?u) { " + LITERALS + "?t geo:sfWithin %s } GROUP BY ?t",
        "ASK { ?t geo:sfWithin %s }",
        "CONSTRUCT { ?t a ex:Found } { ?t geo:sfWithin %s }");
  }

  @ParameterizedTest
  @MethodSource
  void swappedWindows(String query) {
    proxy.client().replaceData(TOWN);

    var hints = hints(proxy.client(), query.formatted(SWAPPED));

    assertThat(hints).containsOnlyKeys("swapped-axes");
    assertThat(hints.get("swapped-axes")).contains("longitude first", "4 49");
    assertThat(hints(proxy.client(), query.formatted(BOX))).isEmpty();
  }

  @Test
  void aWindowInEpsg4326HasLatitudeFirst() {
    String window = BOX.replace("POLYGON", "<http://www.opengis.net/def/crs/EPSG/0/4326> POLYGON");

    assertThat(whyEmpty(TOWN, TOWNS_IN.formatted(window)).get("swapped-axes"))
        .contains("4326> has latitude first", "49 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'POINT(5 50)'                                        | not-a-geometry | geo:wktLiteral
          'POINT(5, 50)'^^geo:wktLiteral                       | malformed      | POINT(5, 50)
          '<http://example.org/grid> POINT(5 50)'^^geo:wktLiteral | unknown-crs | example.org/grid
          """)
  void skippedLiteralsAreShownWithTheirReason(String literal, String reason, String mention) {
    var hints = whyEmpty(TOWN.replace(POINT, literal), TOWNS_IN_BOX);

    assertThat(hints).containsOnlyKeys("skipped-" + reason);
    assertThat(hints.get("skipped-" + reason)).contains(mention);
  }

  @Test
  void aConstantNeedsItsDatatype() {
    var hints = whyEmpty(TOWN, TOWNS_IN_BOX.replace("^^geo:wktLiteral", ""));

    assertThat(hints.get("untyped-constant")).endsWith("^^geo:wktLiteral.");
  }

  @Test
  void projectedCoordinatesNeedTheirCrs() {
    String metres = "'POLYGON((4e5 4e5,6e5 4e5,6e5 6e5,4e5 4e5))'^^geo:wktLiteral";

    assertThat(whyEmpty(TOWN, TOWNS_IN.formatted(metres))).containsKey("constant-out-of-range");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BIND(" + BOX + " AS ?area) ?t geo:sfWithin ?area",
        "VALUES ?area { " + BOX + " } ?t geo:sfWithin ?area",
        "?t geo:hasDefaultGeometry/geo:asWKT ?area . ?other geo:sfIntersects ?area"
      })
  void aVariableWithALiteralIsNoEndOfARelation(String pattern) {
    assertThat(whyEmpty(TOWN, "SELECT ?t { " + pattern + " }").get("literal-as-relation-end"))
        .contains("?area holds a literal", "FILTER(geof:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"geo:within", "geof:sfWithin", "<https://www.opengis.net/ont/geosparql#sfWithin>"})
  void aMistypedPropertyGetsTheRightOne(String property) {
    assertThat(whyEmpty(TOWN, TOWNS_IN_BOX.replace("geo:sfWithin", property)))
        .hasEntrySatisfying("unknown-property", hint -> assertThat(hint).contains("geo:sfWithin,"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ex:town", "[]"})
  void dataInAnotherVocabularyNeedsAGeometrySource(String subject) {
    var hints = whyEmpty(WGS84_TOWN.formatted(subject), TOWNS_IN_BOX);

    assertThat(hints).containsOnlyKeys("needs-geometry-source");
    assertThat(hints.get("needs-geometry-source"))
        .contains("--proxy.geometry-sources.built-in=wgs84");
  }

  @Test
  void aSourceThatIsOnIsNotSuggested() {
    try (Proxy reading =
        Proxy.start("--allow-updates", "--proxy.geometry-sources.built-in=wgs84")) {
      for (String subject : List.of("ex:town", "[]")) {
        reading.client().replaceData(WGS84_TOWN.formatted(subject));

        assertThat(reading.client().rows(TOWNS_IN_BOX)).hasSize(1);
        assertThat(hints(reading.client(), TOWNS_IN_BOX.replace("Town", "Lake"))).isEmpty();
      }
    }
  }

  @Test
  void aMeasureOnWebMercatorIsPlanar() {
    // These points are 638 m apart on the ground.
    String mercator =
        "'<http://www.opengis.net/def/crs/EPSG/0/3857> POINT(%d 6500000)'^^geo:wktLiteral";
    String near =
        "SELECT ?t { " + LITERALS + "FILTER(geof:metricDistance(%s, " + mercator + ") < 800) }";

    var hints = whyEmpty(TOWN.replace(POINT, mercator.formatted(0)), near.formatted("?wkt", 1000));

    assertThat(hints.get("mercator-measure")).contains("3857", "geof:transform");
    String fixed = "geof:transform(?wkt, <http://www.opengis.net/def/crs/OGC/1.3/CRS84>)";
    assertThat(proxy.client().rows(near.formatted(fixed, 1000))).hasSize(1);
  }

  @Test
  void aQueryThatIsRightlyEmptyGetsNoHint() {
    String elsewhere = "'POLYGON((0 0,1 0,1 1,0 0))'^^geo:wktLiteral";

    assertThat(whyEmpty(ONLY_HAS_GEOMETRY, TOWNS_IN.formatted(elsewhere))).isEmpty();
    assertThat(hints(proxy.client(), "CONSTRUCT { ?t a ?unbound } { ?t a ex:Town }")).isEmpty();
  }

  @Test
  void theDemoGetsNoHintButInTheExampleThatAsksForOne() {
    try (Proxy demo = Proxy.start()) {
      JsonNode examples = demo.client().at("workbench/setup").get().json().get("examples");
      assertThat(examples.size()).isGreaterThan(5);
      for (JsonNode example : examples) {
        String title = example.get("title").asString();
        assertThat(hints(demo.client(), example.get("query").asString()).keySet())
            .as(title)
            .isEqualTo(title.startsWith("Why") ? Set.of("swapped-axes") : Set.of());
      }
      assertThat(
              hints(
                  demo.client(),
                  "SELECT * { ?lake geo:sfContains <http://example.org/demo/Spain> ; a <http://example.org/demo/Lake> }"))
          .isEmpty();
    }
  }

  private static Map<String, String> whyEmpty(String data, String query) {
    proxy.client().replaceData(data);
    assertThat(proxy.client().rows(query)).isEmpty();
    return hints(proxy.client(), query);
  }

  /** Each hint's message and fix, by its code. */
  private static Map<String, String> hints(SparqlClient client, String query) {
    Map<String, String> hints = new LinkedHashMap<>();
    for (JsonNode hint : client.at("explain").query(query).successful().json().get("hints")) {
      hints.put(
          hint.get("code").asString(),
          hint.get("message").asString() + " " + hint.get("fix").asString());
    }
    return hints;
  }
}
