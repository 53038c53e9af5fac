package org.geosparqlproxy.it.conformance;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Abstract tests A.14 to A.16, in a CRS of metres, where the answers can be worked out on paper.
 */
@ExtendWith(Endpoint.Shared.class)
class FunctionsIT {
  private static final String SHAPES =
      """
      ex:s ex:a ?a ; ex:b ?b ; ex:far ?far ; ex:line ?line ; ex:ring ?ring ; ex:zm ?zm ;
        ex:slope ?slope ; ex:pair ?pair ; ex:holed ?holed ; ex:tin ?tin ; ex:lonLat ?lonLat
      """;

  private final Endpoint endpoint;

  FunctionsIT(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @BeforeAll
  static void load(Endpoint endpoint) {
    endpoint.load(
        """
        ex:s ex:a "<http://www.opengis.net/def/crs/EPSG/0/25832> POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))"^^geo:wktLiteral .
        ex:s ex:b "<http://www.opengis.net/def/crs/EPSG/0/25832> POLYGON((2 0, 6 0, 6 3, 2 3, 2 0))"^^geo:wktLiteral .
        ex:s ex:far "<http://www.opengis.net/def/crs/EPSG/0/25832> POINT(7 7)"^^geo:wktLiteral .
        ex:s ex:line "<http://www.opengis.net/def/crs/EPSG/0/25832> LINESTRING(0 0, 3 4, 6 8)"^^geo:wktLiteral .
        ex:s ex:ring "<http://www.opengis.net/def/crs/EPSG/0/25832> LINESTRING(0 0, 4 0, 4 3, 0 0)"^^geo:wktLiteral .
        ex:s ex:zm "<http://www.opengis.net/def/crs/EPSG/0/25832> POINT ZM (1 2 3 4)"^^geo:wktLiteral .
        ex:s ex:slope "<http://www.opengis.net/def/crs/EPSG/0/25832> LINESTRING Z (0 0 1, 1 0 5)"^^geo:wktLiteral .
        ex:s ex:pair "<http://www.opengis.net/def/crs/EPSG/0/25832> MULTIPOINT((1 1), (2 2))"^^geo:wktLiteral .
        ex:s ex:holed "<http://www.opengis.net/def/crs/EPSG/0/25832> POLYGON((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 1, 2 2, 1 1))"^^geo:wktLiteral .
        ex:s ex:tin "<http://www.opengis.net/def/crs/EPSG/0/25832> TIN Z (((0 0 0, 1 0 0, 0 1 0, 0 0 0)), ((1 0 0, 1 1 0, 0 1 0, 1 0 0)))"^^geo:wktLiteral .
        ex:s ex:lonLat "POINT(9 0)"^^geo:wktLiteral .
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:boundary(?a) | LINESTRING(0 0, 4 0, 4 3, 0 3, 0 0)
          ROUND(geof:metricLength(geof:boundingCircle(?a))) | 16
          ROUND(geof:metricArea(geof:metricBuffer(?far, 2))) IN (12, 13) | true
          ROUND(geof:maxX(geof:buffer(?far, 2, unit:KiloM))) | 2007
          geof:metricWithinDistance(?a, ?far, 5.1) | true
          geof:withinDistance(?a, ?far, 4.9, uom:metre) | false
          geof:centroid(?a) | POINT(2 1.5)
          geof:convexHull(?ring) | POLYGON((0 0, 4 0, 4 3, 0 0))
          geof:concaveHull(?a) | POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))
          geof:coordinateDimension(?zm) | 4
          geof:spatialDimension(?zm) | 3
          geof:dimension(?line) | 1
          geof:difference(?a, ?b) | POLYGON((0 0, 2 0, 2 3, 0 3, 0 0))
          geof:intersection(?a, ?b) | POLYGON((2 0, 4 0, 4 3, 2 3, 2 0))
          geof:union(?a, ?b) | POLYGON((0 0, 6 0, 6 3, 0 3, 0 0))
          geof:symDifference(?a, ?b) | MULTIPOLYGON(((0 0, 2 0, 2 3, 0 3, 0 0)), ((4 0, 6 0, 6 3, 4 3, 4 0)))
          geof:metricDistance(?a, ?far) | 5
          geof:distance(?a, ?far, unit:KiloM) | 0.005
          geof:envelope(?line) | POLYGON((0 0, 6 0, 6 8, 0 8, 0 0))
          geof:geometryType(?pair) | http://www.opengis.net/ont/sf#MultiPoint
          geof:isCollection(?pair) | true
          geof:is3D(?zm) && !geof:is3D(?a) | true
          geof:isMeasured(?zm) && !geof:isMeasured(?slope) | true
          geof:isEmpty(?a) | false
          geof:isClosed(?ring) && !geof:isClosed(?line) | true
          geof:isRing(?ring) && !geof:isRing(?line) | true
          geof:isSimple(?line) | true
          geof:X(geof:transform(?lonLat, geof:getSRID(?a))) | 500000
          geof:X(geof:transformCRS84(geof:transform(?lonLat, geof:getSRID(?a)))) | 9
          """)
  void a14SimpleFeaturesFunctions(String expression, String expected) {
    endpoint.assertValue(SHAPES, expression, expected, 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:metricLength(?line) | 10
          geof:length(?line, unit:KiloM) | 0.01
          geof:metricPerimeter(?a) | 14
          geof:perimeter(?a, unit:KiloM) | 0.014
          geof:metricArea(?a) | 12
          geof:area(?a, unit:HA) | 0.0012
          geof:startPoint(?line) | POINT(0 0)
          geof:endPoint(?line) | POINT(6 8)
          geof:pointN(?line, 2) | POINT(3 4)
          geof:geometryN(?pair, 2) | POINT(2 2)
          geof:exteriorRing(?holed) | LINESTRING(0 0, 9 0, 9 9, 0 9, 0 0)
          geof:interiorRingN(?holed, 1) | LINESTRING(1 1, 2 1, 2 2, 1 1)
          geof:patchN(?tin, 2) | POLYGON((1 0, 1 1, 0 1, 1 0))
          geof:sfWithin(geof:pointOnSurface(?holed), ?holed) | true
          geof:easting(?zm) | 1
          geof:northing(?zm) | 2
          geof:minX(?b) | 2
          geof:maxX(?b) | 6
          geof:minY(?b) | 0
          geof:maxY(?b) | 3
          geof:minZ(?slope) | 1
          geof:maxZ(?slope) | 5
          geof:numGeometries(?pair) | 2
          geof:numInteriorRing(?holed) | 1
          geof:numPatches(?tin) | 2
          geof:numPoints(?line) | 3
          geof:numPoints(geof:simplify(?line, 0.1)) | 2
          geof:X(?zm) | 1
          geof:Y(?zm) | 2
          geof:Z(?zm) | 3
          geof:M(?zm) | 4
          """)
  void a14OtherFunctions(String expression, String expected) {
    endpoint.assertValue(SHAPES, expression, expected, 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:getSRID(?a) | http://www.opengis.net/def/crs/EPSG/0/25832
          geof:getSRID(?lonLat) | http://www.opengis.net/def/crs/OGC/1.3/CRS84
          DATATYPE(geof:getSRID(?a)) | http://www.w3.org/2001/XMLSchema#anyURI
          """)
  void a15SridFunction(String expression, String expected) {
    endpoint.assertValue(SHAPES, expression, expected, 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:aggBoundingBox(?g) | POLYGON((0 0, 6 0, 6 3, 0 3, 0 0))
          ROUND(geof:metricLength(geof:aggBoundingCircle(?g))) | 21
          geof:aggCentroid(?g) | POINT(3 1.5)
          geof:numGeometries(geof:aggCollect(?g)) | 2
          geof:aggConcaveHull(?g, 1) | POLYGON((0 0, 6 0, 6 3, 0 3, 0 0))
          geof:aggConvexHull(?g) | POLYGON((0 0, 6 0, 6 3, 0 3, 0 0))
          geof:aggUnion(?g) | POLYGON((0 0, 6 0, 6 3, 0 3, 0 0))
          """)
  void a16SpatialAggregates(String expression, String expected) {
    endpoint.assertValue("ex:s ex:a|ex:b ?g", expression, expected, 1e-9);
  }

  /** Requirement 46, which has no abstract test. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:numPatches(geof:extrude(?a, 2)) | 6
          geof:maxZ(geof:extrude(?a, 2)) | 2
          geof:maxX(geof:extrudeByLine(?a, ?slope)) | 5
          geof:isMeasured(geof:extrudeInTime(?a, ?slope, "2001-01-01T00:00:00Z"^^xsd:dateTime, "2002-01-01T00:00:00Z"^^xsd:dateTime)) | true
          """)
  void extrusion(String expression, String expected) {
    endpoint.assertValue(SHAPES, expression, expected, 1e-9);
  }
}
