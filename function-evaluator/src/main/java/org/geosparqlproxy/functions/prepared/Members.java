package org.geosparqlproxy.functions.prepared;

import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/** The points, lines and polygons of a geometry, without nesting and without empty members. */
final class Members {
  private final List<Point> points = new ArrayList<>();
  private final List<LineString> lines = new ArrayList<>();
  private final List<Polygon> polygons = new ArrayList<>();
  private boolean polygonsOverlap;

  private Members(Geometry geometry) {
    add(geometry);
  }

  /**
   * The shape's members, with each polygon valid. They are merged only if that rounds no
   * coordinate: a rounded union would no longer contain the members that it was made from.
   */
  @SuppressWarnings("ReferenceEquality") // Shape.valid() returns a valid geometry itself
  static Members of(Shape shape) {
    Geometry written = shape.geometry();
    Members members = new Members(written);
    if (members.isUniform()
        && (members.polygons.isEmpty()
            || (written instanceof Polygonal ? shape.valid() == written : members.fitTogether()))) {
      return members;
    }
    if (written instanceof Polygon || liesExactlyOn(shape.valid(), members.outline())) {
      return new Members(shape.valid());
    }
    List<Polygon> unrepaired = List.copyOf(members.polygons);
    members.polygons.clear();
    unrepaired.forEach(polygon -> members.add(Shape.of(polygon, Crs.CRS84, Format.WKT).valid()));
    members.polygonsOverlap = !members.fitTogether();
    return members;
  }

  private void add(Geometry geometry) {
    if (geometry.isEmpty()) {
      return;
    }
    if (geometry instanceof Point point) {
      points.add(point);
    } else if (geometry instanceof LineString line) {
      if (line.getEnvelopeInternal().maxExtent() == 0) {
        points.add(line.getStartPoint());
      } else {
        lines.add(line);
      }
    } else if (geometry instanceof Polygon polygon) {
      polygons.add(polygon);
    } else {
      Geometries.members(geometry).forEach(this::add);
    }
  }

  private boolean fitTogether() {
    return Geometries.narrowestCollection(polygons).isValid();
  }

  private static boolean liesExactlyOn(Geometry union, Outline original) {
    for (Coordinate vertex : union.getCoordinates()) {
      if (!isVertexOrCrossing(vertex.x, vertex.y, original)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isVertexOrCrossing(double x, double y, Outline outline) {
    List<Integer> through = new ArrayList<>();
    return outline.anySegment(
        x,
        y,
        x,
        y,
        segment -> {
          if (outline.isAt(segment, x, y) || outline.isAt(segment + 1, x, y)) {
            return true;
          }
          if (outline.side(segment, x, y) != 0) {
            return false;
          }
          through.add(segment);
          return outline.side(through.get(0), outline.x(segment), outline.y(segment)) != 0;
        });
  }

  /** The highest dimension of a member; -1 if there is none. */
  int dimension() {
    if (!polygons.isEmpty()) {
      return 2;
    }
    if (!lines.isEmpty()) {
      return 1;
    }
    return points.isEmpty() ? -1 : 0;
  }

  /** Whether the members make a multipoint, a multiline or a valid multipolygon. */
  boolean isUniform() {
    return !polygonsOverlap
        && (points.isEmpty() || (lines.isEmpty() && polygons.isEmpty()))
        && (lines.isEmpty() || polygons.isEmpty());
  }

  Geometry geometry() {
    List<Geometry> all = new ArrayList<>(polygons);
    all.addAll(lines);
    all.addAll(points);
    return isUniform() ? Geometries.narrowestCollection(all) : Geometries.collection(all);
  }

  /** All edges and points. Rings run with their polygon's interior on the left. */
  Outline outline() {
    List<Outline.Part> parts = new ArrayList<>();
    for (Polygon polygon : polygons) {
      List<LinearRing> rings = Geometries.rings(polygon);
      for (int i = 0; i < rings.size(); i++) {
        CoordinateSequence ring = rings.get(i).getCoordinateSequence();
        if (ring.size() > 0) {
          parts.add(new Outline.Part(ring, Orientation.isCCW(ring) != (i == 0)));
        }
      }
    }
    lines.forEach(line -> parts.add(new Outline.Part(line.getCoordinateSequence(), false)));
    points.forEach(point -> parts.add(new Outline.Part(point.getCoordinateSequence(), false)));
    return new Outline(parts);
  }
}
