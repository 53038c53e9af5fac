package org.geosparqlproxy.functions.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geosparqlproxy.functions.prepared.RandomShapes.shape;
import static org.geosparqlproxy.functions.prepared.RandomShapes.wkt;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.sf.geographiclib.Geodesic;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.RandomShapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;

class DistancesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT(18.07 59.33) | POINT(24.94 60.17) | 397209.3138
          <EPSG:4326> POINT(59.33 18.07) | POINT(24.94 60.17) | 397209.3138
          POINT(179.6 51.4) | POINT(-179.3 51.9) | 94290.67267
          POINT(30 89.5) | POINT(-150 89.25) | 139617.4118
          POINT(10 0.25) | POINT(-170.3 -0.1) | 19980739.35
          POLYGON((14 62,16 62,16 63,14 63,14 62)) | POINT(16.4 62.5) | 20614.878
          POLYGON((14 62,16 62,16 63,14 63,14 62)) | POINT(15 62.5) | 0
          POLYGON((170 0,190 0,190 9,170 9,170 0)) | POINT(-175 5) | 0
          LINESTRING(170 0,180 0) | LINESTRING(-180 -1,-180 1) | 0
          LINESTRING(-180 0,180 0) | POINT(33.3 90) | 10001965.729
          """)
  void knownDistances(String a, String b, double metres) {
    assertThat(Distances.metres(wkt(a), wkt(b))).isCloseTo(metres, within(0.01));
    assertThat(Distances.metres(wkt(b), wkt(a))).isCloseTo(metres, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT EMPTY | BAD_ARGUMENT",
        "POINT(10 91) | OUT_OF_RANGE",
        "LINESTRING(0 0,500000 0) | OUT_OF_RANGE",
        "<urn:site:grid> POINT(1 1) | UNKNOWN_CRS"
      })
  void whatHasNoDistanceSaysWhy(String text, Reason reason) {
    Shape origin = wkt("POINT(0 0)");

    assertThatThrownBy(() -> Distances.metres(wkt(text), origin))
        .isInstanceOfSatisfying(
            GeometryException.class, e -> assertThat(e.reason()).isEqualTo(reason));
    assertThatThrownBy(() -> Distances.within(origin, wkt(text), 1))
        .isInstanceOfSatisfying(
            GeometryException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  @Test
  void anInterruptStopsTheSearch() {
    Shape equator = wkt("LINESTRING(-180 0,180 0)");
    Shape parallel = wkt("LINESTRING(-180 40,180 40)");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Distances.metres(equator, parallel))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Property(tries = 150, seed = "1")
  void aPointIsAsFarFromAnEdgeAsASearchAlongItFinds(@ForAll Random random) {
    LineSegment edge = new LineSegment(anywhere(random), anywhere(random));
    Coordinate from = random.nextBoolean() ? anywhere(random) : near(edge.midPoint(), random);
    double expected = least(share -> geodesic(from, edge.pointAlong(share)), 400);

    assertThat(
            Distances.metres(
                shape(Geometries.point(from.x, from.y)),
                shape(edge.toGeometry(Geometries.FACTORY))))
        .as("%s to %s", from, edge)
        .isCloseTo(expected, within(1e-4 + 1e-9 * expected));
  }

  @Property(tries = 25, seed = "2")
  void twoEdgesAreAsFarApartAsASearchAlongOneFinds(@ForAll Random random) {
    Coordinate start = anywhere(random);
    LineSegment a = new LineSegment(start, near(start, random));
    LineSegment b = new LineSegment(near(a.p0, random), near(a.p1, random));
    Shape other = shape(b.toGeometry(Geometries.FACTORY));
    double expected =
        least(
            share ->
                Distances.metres(shape(Geometries.FACTORY.createPoint(a.pointAlong(share))), other),
            50);

    assertThat(Distances.metres(shape(a.toGeometry(Geometries.FACTORY)), other))
        .as("%s to %s", a, b)
        .isCloseTo(expected, within(1e-3 + 1e-5 * expected));
  }

  @Property(tries = 300, seed = "3")
  void withinAgreesWithTheDistanceToTheLastBit(@ForAll Random random) {
    RandomShapes shapes = new RandomShapes(random, 3);
    Shape a = shape(shapes.uniform());
    Shape b =
        shape(
            AffineTransformation.translationInstance(
                    random.nextDouble(-9, 9), random.nextDouble(-9, 9))
                .transform(shapes.uniform()));
    double metres = Distances.metres(a, b);

    assertThat(Distances.within(a, b, metres)).isTrue();
    assertThat(Distances.within(a, b, Math.nextDown(metres))).isFalse();
    assertThat(Distances.metres(b, a)).isCloseTo(metres, within(1e-6));
  }

  @Property(tries = 300, seed = "4")
  void aProjectedCrsIsMeasuredInItsPlaneAndUnit(@ForAll Random random) {
    RandomShapes shapes = new RandomShapes(random, 6);
    Geometry a = shapes.uniform();
    Geometry b = AffineTransformation.translationInstance(4.5, 3).transform(shapes.uniform());
    Crs surveyFeet = Crs.of("EPSG:2263");

    assertThat(
            Distances.metres(
                Shape.of(a, surveyFeet, Format.WKT), Shape.of(b, surveyFeet, Format.WKT)))
        .isCloseTo(a.distance(b) * 1200 / 3937, within(1e-9));
  }

  private static Coordinate anywhere(Random random) {
    return new Coordinate(
        random.nextDouble(-180, 180), Math.max(-90, Math.min(90, random.nextDouble(-99, 99))));
  }

  private static Coordinate near(Coordinate place, Random random) {
    return new Coordinate(
        place.x + random.nextDouble(-3, 3),
        Math.max(-90, Math.min(90, place.y + random.nextDouble(-3, 3))));
  }

  private static double geodesic(Coordinate a, Coordinate b) {
    return Geodesic.WGS84.Inverse(a.y, a.x, b.y, b.x).s12;
  }

  /** The least value from 0 to 1: the best of even samples, then ever finer ones around it. */
  private static double least(DoubleUnaryOperator function, int samples) {
    double at = 0;
    double best = function.applyAsDouble(0);
    for (double step = 1.0 / samples, reach = samples; step > 1e-13; step /= 4, reach = 4) {
      double centre = at;
      for (double i = Math.max(-4, -reach); i <= reach; i++) {
        double share = Math.max(0, Math.min(1, centre + i * step));
        double value = function.applyAsDouble(share);
        if (value < best) {
          best = value;
          at = share;
        }
      }
    }
    return best;
  }
}
