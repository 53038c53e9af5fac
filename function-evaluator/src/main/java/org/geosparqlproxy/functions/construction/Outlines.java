package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Geometries that bound or sketch another, planar in its CRS. */
public final class Outlines {
  private static final int CIRCLE_SIDES = 192;

  private Outlines() {}

  /** An area's rings or a line's ends; for a collection, those of each member. */
  public static Shape boundary(Shape shape) {
    return shape.with(boundary(shape.geometry()));
  }

  private static Geometry boundary(Geometry geometry) {
    if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      List<Geometry> pieces = new ArrayList<>();
      Geometries.members(geometry).forEach(member -> pieces.addAll(Members.all(boundary(member))));
      return Geometries.narrowestCollection(pieces);
    }
    Geometry boundary = geometry.getBoundary();
    return boundary instanceof LinearRing ring ? Parts.asLine(ring) : boundary;
  }

  /** The bounding rectangle, in two dimensions; a point or a line if it has no area. */
  public static Shape envelope(Shape shape) {
    Geometry geometry = shape.geometry();
    return geometry.isEmpty() ? shape : shape.with(geometry.getEnvelope());
  }

  /** A polygon around the smallest circle that holds the geometry, in two dimensions. */
  public static Shape boundingCircle(Shape shape) {
    if (shape.geometry().getEnvelopeInternal().getDiameter() == 0) {
      return envelope(shape);
    }
    MinimumBoundingCircle circle = new MinimumBoundingCircle(shape.geometry());
    Coordinate centre = circle.getCentre();
    // The sides lie outside the circle, and a little more, so that rounding uncovers no vertex.
    double radius = circle.getRadius() * (1 + 1e-6) / Math.cos(Math.PI / CIRCLE_SIDES);
    Coordinate[] ring = new Coordinate[CIRCLE_SIDES + 1];
    for (int i = 0; i < ring.length; i++) {
      double angle = 2 * Math.PI * (i % CIRCLE_SIDES) / CIRCLE_SIDES;
      ring[i] =
          new Coordinate(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle));
    }
    return shape.with(Geometries.FACTORY.createPolygon(ring));
  }

  /** The smallest convex geometry that covers this one. */
  public static Shape convexHull(Shape shape) {
    return shape.with(shape.geometry().convexHull());
  }

  /** A hull that covers the geometry: the tightest at a ratio of 0, the convex one at 1. */
  public static Shape concaveHull(Shape shape, double ratio) {
    return shape.with(
        ExtraOrdinates.restore(ConcaveHull.of(shape.geometry(), ratio), List.of(shape)));
  }

  /** Douglas-Peucker simplification, with the tolerance in the unit of the coordinates. */
  public static Shape simplify(Shape shape, double tolerance) {
    return shape.surfaceKind().isPresent()
        ? shape
        : shape.with(DouglasPeucker.simplify(shape.geometry(), tolerance));
  }
}
