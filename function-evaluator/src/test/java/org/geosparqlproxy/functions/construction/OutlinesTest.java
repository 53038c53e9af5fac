package org.geosparqlproxy.functions.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class OutlinesTest {
  @Property(tries = 200, seed = "6")
  void hullsAndCirclesCoverTheirInput(@ForAll long seed) {
    Random random = new Random(seed);
    List<Geometry> members = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Coordinate[] points = new Coordinate[1 + random.nextInt(3)];
      int x = random.nextInt(20);
      int y = random.nextInt(20);
      Arrays.setAll(points, k -> new Coordinate(x + random.nextInt(6), y + random.nextInt(6)));
      members.add(FACTORY.createMultiPointFromCoords(points).convexHull());
    }
    Shape shape = Shape.of(Geometries.collection(members), Crs.CRS84, Format.WKT);
    Geometry concave = Outlines.concaveHull(shape, random.nextDouble()).geometry();
    Geometry circle = Outlines.boundingCircle(shape).geometry();
    assertThat(members).allMatch(concave::covers).allMatch(circle::covers);
    assertThat(Outlines.convexHull(shape).geometry().covers(concave)).isTrue();
  }

  @Test
  void theTightestHullOfAnAreaIsTheArea() {
    Shape bay = Literals.read("POLYGON((0 0, 9 0, 9 9, 7 9, 7 2, 2 2, 2 9, 0 9, 0 0))", Format.WKT);
    assertThat(Outlines.concaveHull(bay, 0).geometry().equalsTopo(bay.geometry())).isTrue();
  }

  @Test
  void aLongZigzagIsSimplifiedWithoutRecursion() {
    Coordinate[] zigzag =
        IntStream.range(0, 12_000)
            .mapToObj(i -> new Coordinate(i, i % 2 * i))
            .toArray(Coordinate[]::new);
    assertThat(DouglasPeucker.simplify(FACTORY.createLineString(zigzag), 0.1).getNumPoints())
        .isEqualTo(zigzag.length);
  }
}
