package org.geosparqlproxy.functions.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class UnionTest {
  /** Random squares of a grid make holes, islands in holes, and parts that touch at corners. */
  @Property(tries = 200, seed = "4")
  void everyCoverageTakesTheFastPath(@ForAll long seed) {
    List<Polygon> squares = someSquares(new Random(seed));
    assertSame(CoverageUnion.of(squares, FACTORY).orElseThrow(), squares);
  }

  @Property(tries = 200, seed = "5")
  void aStrayPolygonNeverSpoilsTheUnion(@ForAll long seed) {
    Random random = new Random(seed);
    List<Polygon> polygons = someSquares(random);
    double x = random.nextInt(32) / 4.0;
    double y = random.nextInt(32) / 4.0;
    polygons.add(box(x, y, (1 + random.nextInt(8)) / 4.0));
    List<Shape> shapes = polygons.stream().map(p -> Shape.of(p, Crs.CRS84, Format.WKT)).toList();
    assertSame(Groups.union(shapes).geometry(), polygons);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "((0 0, 4 0, 4 4, 0 4, 0 0))", // the same again
        "((1 1, 2 1, 2 2, 1 1))", // inside
        "((0 0, 4 0, 2 2, 0 0))", // inside, along a shared edge
        "((4 1, 6 1, 6 2, 4 2, 4 1))", // along part of an edge
        "((3 3, 6 3, 6 6, 3 3))" // across
      })
  void whatIsNoCoverageIsLeftToTheOverlay(String other) {
    Polygon polygon = (Polygon) Literals.read("POLYGON" + other, Format.WKT).geometry();
    assertThat(CoverageUnion.of(List.of(box(0, 0, 4), polygon), FACTORY)).isEmpty();
  }

  @Test
  void millionsOfCrossingsAreRefused() {
    Coordinate[] comb =
        IntStream.range(0, 3000)
            .mapToObj(i -> new Coordinate(i, i % 2 * 3000))
            .toArray(Coordinate[]::new);
    Coordinate[] turned =
        IntStream.range(0, 3000)
            .mapToObj(i -> new Coordinate(i % 2 * 3000, i))
            .toArray(Coordinate[]::new);
    Shape a = Shape.of(FACTORY.createLineString(comb), Crs.CRS84, Format.WKT);
    assertThatThrownBy(() -> Overlays.union(a, a.with(FACTORY.createLineString(turned))))
        .isInstanceOf(GeometryException.class)
        .hasMessageContaining("cross more than");
  }

  private static void assertSame(Geometry union, List<Polygon> members) {
    assertThat(union.isValid()).isTrue();
    assertThat(union.equalsTopo(OverlayNGRobust.union(new ArrayList<Geometry>(members)))).isTrue();
  }

  private static List<Polygon> someSquares(Random random) {
    double share = random.nextDouble(0.3, 0.95);
    List<Polygon> squares = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      if (i == 0 || random.nextDouble() < share) {
        Polygon square = box(i % 8, Math.floorDiv(i, 8), 1);
        squares.add(random.nextBoolean() ? square : square.reverse());
      }
    }
    Collections.shuffle(squares, random);
    return squares;
  }

  private static Polygon box(double x, double y, double side) {
    return (Polygon) FACTORY.toGeometry(new Envelope(x, x + side, y, y + side));
  }
}
