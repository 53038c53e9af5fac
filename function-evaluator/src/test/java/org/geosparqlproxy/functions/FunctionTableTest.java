package org.geosparqlproxy.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.functions.table.Definition;
import org.geosparqlproxy.functions.table.Section;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class FunctionTableTest {
  /** Clauses 10.8 to 10.10 and 11 of GeoSPARQL, in their order. */
  private static final String STANDARD_FUNCTIONS =
      """
      asWKT asEWKB asGML asGeoJSON asKML asGeocode asDGGS asDGGSResolution
      metricArea area boundary boundingCircle boundingPolygons metricBuffer buffer centroid
      convexHull concaveHull coordinateDimension metricWithinDistance withinDistance difference
      dimension metricDistance distance endPoint envelope exteriorRing geometryN geometryType
      getSRID interiorRingN intersection is3D isCollection isClosed isEmpty isMeasured isRing
      isSimple metricLength length easting northing maxX maxY maxZ minX minY minZ numGeometries
      numPatches numInteriorRing numPoints patchN perimeter metricPerimeter pointN pointOnSurface
      spatialDimension startPoint symDifference simplify transform transformCRS84 union X Y Z M
      extrude extrudeByLine extrudeInTime
      relate sfEquals sfDisjoint sfIntersects sfTouches sfCrosses sfWithin sfContains sfOverlaps
      ehEquals ehDisjoint ehMeet ehOverlap ehCovers ehCoveredBy ehInside ehContains
      rcc8eq rcc8dc rcc8ec rcc8po rcc8tppi rcc8tpp rcc8ntpp rcc8ntppi
      """;

  /** Clause 10.11. */
  private static final String STANDARD_AGGREGATES =
      "aggBoundingBox aggBoundingCircle aggCentroid aggCollect aggConcaveHull aggConvexHull aggUnion";

  @Test
  void holdsExactlyTheStandardsFunctions() {
    assertThat(GeoFunctions.all())
        .map(GeoFunction::name)
        .containsExactlyInAnyOrder(STANDARD_FUNCTIONS.strip().split("\\s+", -1));
    assertThat(GeoFunctions.aggregates())
        .map(GeoAggregate::name)
        .containsExactlyInAnyOrder(STANDARD_AGGREGATES.split(" ", -1));
  }

  @TestFactory
  Stream<DynamicTest> eachExampleGivesItsStatedResult() {
    return Stream.concat(Section.FUNCTIONS.stream(), Stream.of(Section.AGGREGATES))
        .flatMap(section -> section.definitions().stream())
        .map(row -> DynamicTest.dynamicTest(row.name(), () -> runExample(row)));
  }

  private static void runExample(Definition row) {
    assertThat(row.example()).contains("geof:" + row.name() + "(");
    Sparql.assertGives(row.example(), row.exampleResult());
  }

  @Test
  void tellsWhichArgumentsAreGeometries() {
    GeoFunction distance = GeoFunctions.function(GeoFunctions.NAMESPACE + "distance").orElseThrow();
    assertThat(Stream.of(-1, 0, 1, 2, 3).filter(distance::takesGeometryAt)).containsExactly(0, 1);
  }

  @Test
  void suggestsTheNearestName() {
    assertThat(GeoFunctions.unknown(GeoFunctions.NAMESPACE + "aswkt"))
        .isEqualTo("Unknown function geof:aswkt; did you mean geof:asWKT?");
    assertThat(GeoFunctions.unknown(GeoFunctions.NAMESPACE + "agUnion")).endsWith("geof:aggUnion?");
  }

  @Test
  void aGeometryValueIsALiteralToJena() {
    Shape shape = Literals.read("point( 1 2 )", Format.WKT);
    Node written = Literals.write(shape);
    assertThat(NodeValue.sameValueAs(new GeometryValue(shape), NodeValue.makeNode(written)))
        .isTrue();
    assertThat(new GeometryValue(shape).getDatatypeURI()).isEqualTo(Format.WKT.datatype());
    Node original = Sparql.eval("'point( 1 2 )'").asNode();
    assertThat(new GeometryValue(shape, original).asNode()).isSameAs(original);
  }

  /** The listing in docs/functions.md. */
  @Test
  void worksAsALibrary() {
    Shape place = Literals.read("POINT(25.5 65)", Format.WKT);
    GeoFunction buffer =
        GeoFunctions.function(GeoFunctions.NAMESPACE + "metricBuffer").orElseThrow();
    GeoFunction area = GeoFunctions.function(GeoFunctions.NAMESPACE + "metricArea").orElseThrow();

    NodeValue circle = buffer.apply(List.of(new GeometryValue(place), NodeValue.makeDouble(500)));
    double squareMetres = area.apply(List.of(circle)).getDouble();
    Node literal = circle.asNode();

    assertThat(squareMetres).isBetween(785_000.0, 785_400.0);
    assertThat(literal.getLiteralLexicalForm()).startsWith("POLYGON");
  }
}
