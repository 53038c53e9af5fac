package org.geosparqlproxy.functions.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.geosparqlproxy.functions.distance.Distances;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.functions.measure.Measures;
import org.geosparqlproxy.functions.unit.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

class BuffersTest {
  /** The error that the manual promises, as a share of the radius. */
  private static final double ERROR = 0.002;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT(25.5 65) | 0.05
          POINT(180 0) | 1000
          POINT(0 90) | 500000
          POINT(40 -89.999) | 1000
          POINT(0 0) | 10001965.729
          POINT(100 20) | 15000000
          POINT(0 0) | 19900000
          MULTIPOINT(179.9 50, -179.9 50, 0 0) | 30000
          LINESTRING(-180 80, 180 80) | 200000
          LINESTRING(-170 -60, 170 70) | 50
          LINESTRING(0 80, 0 90, 180 90, 180 80) | 20000
          LINESTRING(-180 89.9999, 180 89.9999) | 5
          LINESTRING(0 0, 30 10) | 17000000
          POLYGON((-20 -30, 170 -30, 150 75, 0 60, -20 -30), (40 0, 60 0, 60 20, 40 0)) | 300000
          POLYGON((-180 -90, 180 -90, 180 -70, 0 -65, -180 -70, -180 -90)) | 100000
          GEOMETRYCOLLECTION(POINT(3 3), LINESTRING(0 0, 0 1), POLYGON((1 0, 2 1, 2 0, 1 1, 1 0))) | 9000
          """)
  void holdsWhatIsNearerThanTheRadiusAndNothingFarther(String wkt, double radius) {
    assertTrueBuffer(read(wkt), radius);
  }

  @Property(tries = 25, seed = "2")
  void randomLinesAnywhere(@ForAll long seed) {
    Random random = new Random(seed);
    double size = 40 * Math.pow(10, -4 * random.nextDouble());
    double west = random.nextBoolean() ? 180 - size : random.nextDouble(-180, 180 - size);
    double south = random.nextBoolean() ? 90 - size : random.nextDouble(-90, 90 - size);
    Coordinate[] path =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    new Coordinate(west + random.nextDouble(size), south + random.nextDouble(size)))
            .toArray(Coordinate[]::new);
    double radius = size * 1e5 * Math.pow(10, random.nextDouble(-2, 0.5));
    assertTrueBuffer(crs84(Geometries.FACTORY.createLineString(path)), radius);
  }

  @Test
  void aNegativeRadiusIgnoresTheCutsOfTheMap() {
    Shape cap = read("POLYGON((-180 -90, 180 -90, 180 -70, -180 -70, -180 -90))");
    double inland = Geodesic.WGS84.Direct(-70, 0, 180, 500_000).lat2;
    Shape expected = crs84(Geometries.FACTORY.toGeometry(new Envelope(-180, 180, -90, inland)));
    assertThat(area(Buffers.buffer(cap, -500_000, Unit.METRE)))
        .isCloseTo(area(expected), withinPercentage(0.05));

    Shape cut =
        read(
            "MULTIPOLYGON(((179 0, 180 0, 180 2, 179 2, 179 0)), ((-180 0, -179 0, -179 1, -180 1, -180 0)))");
    Shape whole = read("POLYGON((-1 0, 1 0, 1 1, 0 1, 0 2, -1 2, -1 0))");
    assertThat(area(Buffers.buffer(cut, -20_000, Unit.METRE)))
        .isCloseTo(area(Buffers.buffer(whole, -20_000, Unit.METRE)), withinPercentage(0.05));
    assertThat(Buffers.buffer(whole, -100_000, Unit.METRE).geometry().isEmpty()).isTrue();
  }

  @Test
  void dataThatRunsPastTheAntimeridianLiesInItsBuffer() {
    Shape line = read("LINESTRING(179 10, 181 10)");
    assertThat(Buffers.buffer(line, 1000, Unit.METRE).geometry().covers(line.geometry())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"30", "-30"})
  void aLargePlanarGeometryIsBufferedInStretches(double radius) {
    Coordinate[] ring = new Coordinate[1001];
    for (int i = 0; i < ring.length; i++) {
      double angle = 2 * Math.PI * (i % 1000) / 1000;
      double reach = 1000 + 200 * Math.sin(20 * angle);
      ring[i] = new Coordinate(reach * Math.cos(angle), reach * Math.sin(angle));
    }
    Geometry flower = Geometries.FACTORY.createPolygon(ring);
    Geometry expected = flower.buffer(radius, 32);
    assertThat(PlanarBuffer.of(flower, radius).symDifference(expected).getArea())
        .isLessThan(1e-3 * expected.getArea());
  }

  @Test
  void aResultOfMillionsOfVerticesIsRefused() {
    Coordinate[] points =
        IntStream.range(0, 20_000).mapToObj(i -> new Coordinate(i, 0)).toArray(Coordinate[]::new);
    assertThatThrownBy(
            () -> PlanarBuffer.of(Geometries.FACTORY.createMultiPointFromCoords(points), 0.1))
        .isInstanceOf(GeometryException.class)
        .hasMessageContaining("vertices");
  }

  /**
   * Probes around the vertices of the buffer, where an error would show, and all over the globe.
   */
  static void assertTrueBuffer(Shape shape, double radius) {
    Geometry buffer = Buffers.buffer(shape, radius, Unit.METRE).geometry();
    assertThat(buffer.isValid()).isTrue();
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(buffer);
    Coordinate[] vertices = buffer.getCoordinates();
    Random random = new Random(3);
    for (int i = 0; i < 300; i++) {
      Coordinate near = vertices[random.nextInt(vertices.length)];
      double away =
          i % 3 == 0 ? random.nextDouble(2e7) : radius * random.nextDouble(i % 3 == 1 ? 0.01 : 1.5);
      GeodesicData probe = Geodesic.WGS84.Direct(near.y, near.x, random.nextDouble(360), away);
      double distance = Distances.metres(shape, crs84(Geometries.point(probe.lon2, probe.lat2)));
      if (Math.abs(distance - radius) > ERROR * radius) {
        assertThat(locator.locate(new Coordinate(probe.lon2, probe.lat2)) != Location.EXTERIOR)
            .as(
                "(%s %s) is %s m away, with a radius of %s",
                probe.lon2, probe.lat2, distance, radius)
            .isEqualTo(distance < radius);
      }
    }
  }

  private static double area(Shape shape) {
    return Measures.area(shape, Unit.METRE);
  }

  private static Shape read(String wkt) {
    return Literals.read(wkt, Format.WKT);
  }

  private static Shape crs84(Geometry geometry) {
    return Shape.of(geometry, Crs.CRS84, Format.WKT);
  }
}
