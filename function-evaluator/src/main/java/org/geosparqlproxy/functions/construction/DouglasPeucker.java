package org.geosparqlproxy.functions.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Douglas-Peucker simplification that only ever drops vertices. JTS's also moves the start of a
 * ring, rebuilds areas without their M values, and recurses as deep as a line is long.
 */
final class DouglasPeucker {
  private DouglasPeucker() {}

  /** Rings and closed lines that collapse are dropped, and a polygon goes with its shell. */
  static Geometry simplify(Geometry geometry, double tolerance) {
    GeometryFactory factory = geometry.getFactory();
    if (geometry.isEmpty()) {
      return geometry;
    }
    if (geometry instanceof LineString line) {
      Coordinate[] kept = thin(line.getCoordinates(), tolerance);
      return kept.length == 2 && kept[0].equals2D(kept[1])
          ? factory.createLineString()
          : factory.createLineString(kept);
    }
    if (geometry instanceof Polygon polygon) {
      List<LinearRing> rings = new ArrayList<>();
      for (Coordinate[] ring : Members.paths(polygon)) {
        Coordinate[] kept = thin(ring, tolerance);
        if (kept.length >= 4) {
          rings.add(factory.createLinearRing(kept));
        } else if (rings.isEmpty()) {
          return factory.createPolygon();
        }
      }
      return Members.polygon(rings);
    }
    if (geometry instanceof GeometryCollection collection) {
      List<Geometry> members = new ArrayList<>();
      for (int i = 0; i < collection.getNumGeometries(); i++) {
        members.add(simplify(collection.getGeometryN(i), tolerance));
      }
      members.removeIf(Geometry::isEmpty);
      return Members.like(collection, members);
    }
    return geometry;
  }

  private static Coordinate[] thin(Coordinate[] path, double tolerance) {
    BitSet kept = new BitSet(path.length);
    kept.set(0);
    Deque<Integer> ends = new ArrayDeque<>(List.of(path.length - 1));
    for (int start = 0; !ends.isEmpty(); ) {
      Cancellation.check();
      int end = ends.element();
      int farthest = start;
      double greatest = tolerance;
      for (int i = start + 1; i < end; i++) {
        double distance = Distance.pointToSegment(path[i], path[start], path[end]);
        if (distance > greatest) {
          greatest = distance;
          farthest = i;
        }
      }
      if (farthest == start) {
        start = ends.pop();
        kept.set(start);
      } else {
        ends.push(farthest);
      }
    }
    return kept.stream().mapToObj(i -> path[i]).toArray(Coordinate[]::new);
  }
}
