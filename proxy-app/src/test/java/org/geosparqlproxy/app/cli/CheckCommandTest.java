package org.geosparqlproxy.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CheckCommandTest {
  private static final String PREFIXES =
      """
      PREFIX : <http://example.org/>
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      PREFIX wgs84: <http://www.w3.org/2003/01/geo/wgs84_pos#>
      """;
  private static final String CLEAN =
      ":f geo:hasDefaultGeometry :g . :g geo:asWKT 'POINT(5 50)'^^geo:wktLiteral . ";

  @TempDir Path folder;

  @Test
  void theDemoIsClean() {
    Outcome outcome = Outcome.of("", "check");

    assertThat(outcome.out())
        .contains("WKT      OGC:CRS84")
        .endsWith("Problems\n  None.\n\nSettings to add\n  None.\n");
    assertThat(outcome.exitCode()).isZero();
  }

  @Test
  void geometriesAreCountedByFormatAndCrsWithTheirExtent() throws IOException {
    Outcome outcome =
        check(
            CLEAN
                + """
                :g geo:asGeoJSON '{"type":"Point","coordinates":[5,50]}'^^geo:geoJSONLiteral .
                :a geo:hasDefaultGeometry [ geo:asWKT 'LINESTRING(1 40,2 41)'^^geo:wktLiteral ] .
                :b geo:hasDefaultGeometry [ geo:asWKT
                  '<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(60 -3)'^^geo:wktLiteral ] .
                """);

    assertThat(outcome.out())
        .startsWith(
            """
            Geometries
                      2  WKT      OGC:CRS84    from (1 40) to (5 50)
                      1  GEOJSON  OGC:CRS84    from (5 50) to (5 50)
                      1  WKT      EPSG:4326    from (60 -3) to (60 -3)
              Together, in CRS84: from (-3 40) to (5 60)
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          not-a-literal  | :g geo:asGML :document
          untyped        | :g geo:asKML 'POINT(1 2)'
          wrong-datatype | :g geo:asGML 'POINT(1 2)'^^geo:wktLiteral
          malformed      | :g geo:asGeoJSON '{'^^geo:geoJSONLiteral
          invalid        | :g geo:hasSerialization 'POLYGON((0 0,1 1,1 0,0 1,0 0))'^^geo:wktLiteral
          out-of-range   | :g geo:hasSerialization 'POINT(35 139)'^^geo:wktLiteral
          unknown-crs    | :g geo:hasSerialization '<http://example.org/moon> POINT(1 2)'^^geo:wktLiteral
          annex-d-1a     | :f geo:hasCentroid :bare
          annex-d-1b     | :g geo:asWKT 'POINT(1 2)'^^geo:wktLiteral
          annex-d-2      | :orphan geo:asWKT 'POINT(1 2)'^^geo:wktLiteral
          annex-d-3      | :g geo:hasGeometry :g
          annex-d-10     | :g geo:dimension 0, 1
          annex-d-14d    | :g geo:hasMetricSpatialResolution 1e0, 2e0
          annex-d-20     | :g geo:dimension 3 ; geo:coordinateDimension 2
          annex-d-21a    | :c a geo:FeatureCollection
          annex-d-21b    | :c a geo:FeatureCollection ; rdfs:member :f, :g
          annex-d-22b    | :c a geo:GeometryCollection ; rdfs:member :f, :g
          annex-d-23b    | :c a geo:SpatialObjectCollection ; rdfs:member :f, :g, :other
          """)
  void eachProblemIsFoundAloneWithItsPlace(String code, String triples) throws IOException {
    Outcome outcome = check(CLEAN + triples + " .", "--json");

    JsonNode problems = JsonMapper.shared().readTree(outcome.out()).get("problems");
    assertThat(problems.findValuesAsString("code")).containsExactly(code);
    assertThat(problems.at("/0/count").asInt()).isEqualTo(1);
    assertThat(problems.at("/0/examples/0").asString()).startsWith("<http://example.org/");
    assertThat(outcome.exitCode()).isEqualTo(1);
  }

  @Test
  void collectionsMayHoldMembersOfInferredTypes() throws IOException {
    String collections =
        """
        :Town rdfs:subClassOf geo:Feature . :town a :Town .
        :features a geo:FeatureCollection ; rdfs:member :f, :town .
        :geometries a geo:GeometryCollection ; rdfs:member :g .
        :all a geo:SpatialObjectCollection ; rdfs:member :f, :g, :features .
        """;

    assertThat(check(CLEAN + collections).exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --proxy.query.geometry=any              | :a geo:hasGeometry :g
          --proxy.query.entailment=rdfs           | :a :site :g . :site rdfs:subPropertyOf geo:hasDefaultGeometry
          --proxy.geometry-sources.built-in=wgs84 | :a wgs84:lat 50 ; wgs84:long 5
          --proxy.geometry-sources.built-in=wikidata | :a <http://www.wikidata.org/prop/direct/P625> 'Point(1 2)'^^geo:wktLiteral
          --proxy.geometry-sources.custom[0].literal=<http://example.org/at> | :a :at 'POINT(1 2)'^^geo:wktLiteral
          """)
  void aSettingIsAdvisedUntilItIsGiven(String flag, String triples) throws IOException {
    String data = CLEAN + triples + " .";

    assertThat(advice(data)).singleElement().asString().contains(flag);
    assertThat(advice(data, flag)).isEmpty();
  }

  @Test
  void geometriesInANamedGraphArePointedOut() throws IOException {
    String data = "GRAPH :places { " + CLEAN + " }";

    assertThat(advice(data)).containsExactly("--graph=http://example.org/places");
    assertThat(check(data, "--graph=http://example.org/places").out()).contains("1  WKT");
  }

  private List<String> advice(String trig, String... flags) throws IOException {
    String[] asJson = Stream.concat(Stream.of(flags), Stream.of("--json")).toArray(String[]::new);
    return JsonMapper.shared().readTree(check(trig, asJson).out()).findValuesAsString("flags");
  }

  private Outcome check(String trig, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("data.trig"), PREFIXES + trig);
    List<String> arguments = new ArrayList<>(List.of("check", "--data=" + file));
    arguments.addAll(List.of(flags));
    Outcome outcome = Outcome.of("", arguments.toArray(String[]::new));
    assertThat(outcome.err()).isEmpty();
    return outcome;
  }
}
