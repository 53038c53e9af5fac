package org.geosparqlproxy.functions.literal;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import java.util.List;
import java.util.function.Function;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.SurfaceKind;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequences;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Makes geometries from vertices, with the same structural rules for every format. */
final class Parts {
  private final Function<String, GeometryException> error;
  private int made;

  /** The function turns a problem into an error that says where the reader stands. */
  Parts(Function<String, GeometryException> error) {
    this.error = error;
  }

  Point point(CoordinateSequence vertices) {
    count();
    if (vertices.size() > 1) {
      throw error.apply("a point has one position, not " + vertices.size());
    }
    return FACTORY.createPoint(vertices);
  }

  LineString line(CoordinateSequence vertices) {
    count();
    if (vertices.size() == 1) {
      throw error.apply("a line needs at least two positions");
    }
    return FACTORY.createLineString(vertices);
  }

  LinearRing ring(CoordinateSequence vertices) {
    count();
    if (!CoordinateSequences.isRing(vertices)) {
      throw error.apply("a ring needs at least four positions, and must end where it starts");
    }
    return FACTORY.createLinearRing(vertices);
  }

  /** The first ring is the shell. */
  Polygon polygon(List<LinearRing> rings) {
    if (rings.isEmpty()) {
      count();
      return FACTORY.createPolygon();
    }
    LinearRing[] holes =
        rings.size() == 1
            ? new LinearRing[0]
            : rings.stream().skip(1).filter(hole -> !hole.isEmpty()).toArray(LinearRing[]::new);
    if (rings.get(0).isEmpty() && holes.length > 0) {
      throw error.apply("a polygon with holes needs an outer ring");
    }
    return FACTORY.createPolygon(rings.get(0), holes);
  }

  Polygon triangle(Polygon polygon) {
    if (!SurfaceKind.isTriangular(polygon)) {
      throw error.apply("a triangle has three corners and no hole");
    }
    return SurfaceKind.triangle(polygon);
  }

  private void count() {
    Cancellation.check();
    Limits.checkParts(++made);
  }
}
