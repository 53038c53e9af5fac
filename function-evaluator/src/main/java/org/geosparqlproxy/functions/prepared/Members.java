package org.geosparqlproxy.functions.prepared;

import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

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
   * The shape's members, with each polygon valid. They are not merged: a union has rounded
   * coordinates, and would no longer contain the members that it was made from.
   */
  static Members of(Shape shape) {
    if (shape.geometry() instanceof Polygon) {
      return new Members(shape.valid());
    }
    Members members = new Members(shape.geometry());
    if (!members.fitTogether()) {
      List<Polygon> unrepaired = List.copyOf(members.polygons);
      members.polygons.clear();
      unrepaired.forEach(polygon -> members.add(Shape.of(polygon, Crs.CRS84, Format.WKT).valid()));
      members.polygonsOverlap = !members.fitTogether();
    }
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
    return polygons.isEmpty() || Geometries.narrowestCollection(polygons).isValid();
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

  /** All edges and points. Rings run with their polygon's interior on the left. */
  Outline outline() {
    List<Outline.Part> parts = new ArrayList<>();
    for (Polygon polygon : polygons) {
      List<LinearRing> rings = Geometries.rings(polygon);
      for (int i = 0; i < rings.size(); i++) {
        CoordinateSequence ring = rings.get(i).getCoordinateSequence();
        if (ring.size() > 0) {
          parts.add(new Outline.Part(ring, 2, Orientation.isCCW(ring) != (i == 0)));
        }
      }
    }
    lines.forEach(line -> parts.add(new Outline.Part(line.getCoordinateSequence(), 1, false)));
    points.forEach(point -> parts.add(new Outline.Part(point.getCoordinateSequence(), 0, false)));
    return new Outline(parts);
  }
}
