package org.geosparqlproxy.it.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Abstract tests A.38 to A.45. AusPIX cell R4 lies astride the equator from 120 to 150 degrees
 * east, and is one 54th of the Earth.
 */
@ExtendWith(Endpoint.Shared.class)
class DggsIT {
  private static final String CELLS =
      """
      ex:cell geo:asDGGS ?cell . ex:child geo:asDGGS ?child .
      ex:east geo:asDGGS ?east . ex:both geo:asDGGS ?both
      """;

  private final Endpoint endpoint;

  DggsIT(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @BeforeAll
  static void load(Endpoint endpoint) {
    endpoint.load(
        """
        ex:cell geo:asDGGS "<https://w3id.org/dggs/auspix> CELL (R4)"^^geo:dggsLiteral .
        ex:child geo:asDGGS "<https://w3id.org/dggs/auspix> CELL (R44)"^^geo:dggsLiteral .
        ex:east geo:asDGGS "<https://w3id.org/dggs/auspix> CELL (R5)"^^geo:dggsLiteral .
        ex:both geo:asDGGS "<https://w3id.org/dggs/auspix> CELLLIST ((R4 R5))"^^geo:dggsLiteral .
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:sfEquals(geof:union(?cell, ?east), ?both) | true
          geof:sfEquals(geof:intersection(?both, ?east), ?east) | true
          geof:sfEquals(geof:difference(?both, ?east), ?cell) | true
          geof:sfEquals(geof:symDifference(?both, ?cell), ?east) | true
          geof:sfContains(geof:envelope(?both), ?child) | true
          geof:sfContains(geof:convexHull(?cell), ?child) | true
          geof:sfContains(geof:concaveHull(?cell), ?child) | true
          geof:sfContains(geof:boundingCircle(?child), ?child) | true
          geof:sfContains(geof:metricBuffer(?child, 300000), ?child) | true
          geof:sfContains(geof:buffer(?child, 300, unit:KiloM), ?child) | true
          geof:sfContains(geof:boundary(?cell), ?east) | true
          geof:sfEquals(geof:centroid(?child), ?child) | true
          geof:metricDistance(?cell, ?east) | 0
          geof:distance(?child, ?east, unit:KiloM) | 1110
          geof:metricWithinDistance(?child, ?east, 1000000) | false
          geof:withinDistance(?child, ?east, 1200, unit:KiloM) | true
          geof:dimension(?cell) | 2
          geof:coordinateDimension(?cell) | 2
          geof:spatialDimension(?cell) | 2
          geof:geometryType(?cell) | http://www.opengis.net/ont/sf#Polygon
          geof:isSimple(?cell) && !geof:isEmpty(?cell) && !geof:is3D(?cell) && !geof:isMeasured(?cell) | true
          geof:minX(geof:transformCRS84(?cell)) | 120
          DATATYPE(geof:union(?cell, ?east)) | http://www.opengis.net/ont/geosparql#dggsLiteral
          """)
  void a38SimpleFeaturesFunctions(String expression, String expected) {
    endpoint.assertValue(CELLS, expression, expected, 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:metricArea(?cell) | 9.446e12
          geof:area(?both, unit:KiloM2) | 1.889e7
          geof:metricPerimeter(?child) | 4.108e6
          geof:length(?child, unit:KiloM) | 4108
          geof:minX(?both) | 120
          geof:maxX(?both) | 180
          geof:minY(?cell) | -12.87
          geof:maxY(?cell) | 12.87
          geof:numGeometries(?cell) | 1
          geof:numInteriorRing(?cell) | 0
          """)
  void a39OtherFunctions(String expression, String expected) {
    endpoint.assertValue(CELLS, expression, expected, 0.01);
  }

  @Test
  void a40SridFunction() {
    endpoint.assertValue(
        CELLS, "geof:getSRID(?cell)", "http://www.opengis.net/def/crs/OGC/1.3/CRS84", 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:metricArea(geof:aggUnion(?g)) | 1.889e13
          geof:metricArea(geof:aggCollect(?g)) >= 1.88e13 | true
          geof:sfContains(geof:aggBoundingBox(?g), SAMPLE(?g)) | true
          geof:sfContains(geof:aggBoundingCircle(?g), SAMPLE(?g)) | true
          geof:sfContains(geof:aggConvexHull(?g), SAMPLE(?g)) | true
          geof:sfContains(geof:aggConcaveHull(?g, 0.5), SAMPLE(?g)) | true
          geof:minX(geof:aggCentroid(?g)) | 150
          """)
  void a41SpatialAggregates(String expression, String expected) {
    endpoint.assertValue(
        "VALUES ?s { ex:cell ex:east } ?s geo:asDGGS ?g", expression, expected, 0.02);
  }

  @Test
  void a42DggsLiteral() {
    assertThat(
            endpoint.matches(
                "?x geo:asDGGS ?g FILTER geof:sfContains(?g, 'POINT(125 0)'^^geo:wktLiteral)"))
        .containsExactlyInAnyOrder("cell", "both");
  }

  @Test
  void a43EmptyDggs() {
    endpoint.assertValue("", "geof:isEmpty(''^^geo:dggsLiteral)", "true", 0);
  }

  @Test
  void a44AsDggsProperty() {
    assertThat(endpoint.matches("?x geo:asDGGS ?g ; geo:sfTouches ex:east"))
        .containsExactlyInAnyOrder("cell");
  }

  @Test
  void a45AsDggsFunction() {
    String point = "'POINT(135 1)'^^geo:wktLiteral, <https://w3id.org/dggs/auspix>";
    endpoint.assertValue(CELLS, "geof:sfWithin(geof:asDGGS(" + point + "), ?child)", "true", 0);
    endpoint.assertValue(
        "",
        "geof:asDGGSResolution(" + point + ", '2')",
        "<https://w3id.org/dggs/auspix> CELL (R44)",
        0);
  }
}
