package org.geosparqlproxy.functions.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import net.sf.geographiclib.PolygonResult;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.functions.unit.Unit;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** Compares the edge integrals with GeographicLib's geodesic polygon through many close points. */
class MeasuresTest {
  private static final int STEPS = 4000;

  @Property(tries = 60, seed = "1")
  void trianglesOfEverySizeAgreeWithGeographicLib(@ForAll long seed) {
    Random random = new Random(seed);
    double size = 80 * Math.pow(10, -4 * random.nextDouble());
    double west = random.nextDouble(-180, 180);
    double south = random.nextBoolean() ? 90 - size : random.nextDouble(-90, 90 - size);
    Coordinate first = new Coordinate(west, south);
    Coordinate[] ring = {
      first,
      new Coordinate(west + 2 * size, south + size * random.nextDouble(0.5)),
      new Coordinate(west + size * random.nextDouble(), south + size),
      first
    };
    assertAgrees(
        Shape.of(Geometries.FACTORY.createPolygon(ring), Crs.CRS84, Format.WKT), Geodesic.WGS84, 1);
  }

  @Test
  void aRingAroundThePole() {
    String cap = "POLYGON((-180 -70, -180 -90, 180 -90, 180 -70, 30 -65, -180 -70))";
    assertAgrees(Literals.read(cap, Format.WKT), Geodesic.WGS84, 1);
  }

  @Test
  void anotherEllipsoidInGradsWithLatitudeFirst() {
    Shape paris = Literals.read("<EPSG:4807> POLYGON((50 0, 50 3, 54 1, 50 0))", Format.WKT);
    assertAgrees(paris, new Geodesic(6378249.2, 1 - 6356515 / 6378249.2), 0.9);
  }

  private static void assertAgrees(Shape polygon, Geodesic ellipsoid, double degreesPerUnit) {
    PolygonArea reference = new PolygonArea(ellipsoid, false);
    Coordinate[] ring = polygon.geometry().getCoordinates();
    for (int i = 1; i < ring.length; i++) {
      for (int step = 0; step < STEPS; step++) {
        double x = (ring[i - 1].x + (ring[i].x - ring[i - 1].x) * step / STEPS) * degreesPerUnit;
        double y = (ring[i - 1].y + (ring[i].y - ring[i - 1].y) * step / STEPS) * degreesPerUnit;
        reference.AddPoint(polygon.crs().northing(x, y), polygon.crs().easting(x, y));
      }
    }
    PolygonResult expected = reference.Compute();
    assertThat(Measures.area(polygon, Unit.METRE))
        .isCloseTo(Math.abs(expected.area), withinPercentage(1e-3));
    assertThat(Measures.length(polygon, Unit.METRE))
        .isCloseTo(expected.perimeter, withinPercentage(1e-5));
  }
}
