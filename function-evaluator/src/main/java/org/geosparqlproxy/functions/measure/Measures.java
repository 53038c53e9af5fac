package org.geosparqlproxy.functions.measure;

import org.geosparqlproxy.functions.distance.Distances;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.relation.Relation;
import org.geosparqlproxy.functions.unit.Unit;
import org.geosparqlproxy.functions.unit.Unit.Quantity;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Measures that ignore Z. On a geographic CRS they are true on its ellipsoid, along edges that are
 * straight in the coordinates; with an angular unit they are planar in those coordinates. On a
 * projected CRS they are planar. An unknown CRS, or a latitude beyond a pole, is a {@link
 * GeometryException}.
 */
public final class Measures {
  /** Degrees by which rounding may carry a coordinate past its limit. */
  private static final double SLACK = 1e-6;

  /** Room for data that runs from 0 to 360, or on across the antimeridian. */
  private static final double MAX_LONGITUDE = 360;

  private Measures() {}

  /** The sum of the polygons' areas. A unit of length or angle stands for its square. */
  public static double area(Shape shape, Unit unit) {
    double size = unit.quantity() == Quantity.AREA ? unit.size() : unit.size() * unit.size();
    if (isOnEllipsoid(shape, unit)) {
      checkRange(shape);
      return Ellipsoidal.of(shape.crs()).area(RepairedParts.of(shape)) / size;
    }
    double side = baseUnitsPerCoordinate(shape.crs(), unit);
    return RepairedParts.of(shape).getArea() * side * side / size;
  }

  /** The length of all lines and rings, in a unit of length or angle. */
  public static double length(Shape shape, Unit unit) {
    return length(shape, shape.geometry(), unit);
  }

  private static double length(Shape shape, Geometry part, Unit unit) {
    if (isOnEllipsoid(shape, unit)) {
      checkRange(shape);
      return Ellipsoidal.of(shape.crs()).length(part) / unit.size();
    }
    return part.getLength() * baseUnitsPerCoordinate(shape.crs(), unit) / unit.size();
  }

  /** The length of all rings; for a geometry that has none, its length. */
  @SuppressWarnings("unchecked") // JTS returns a raw list of polygons
  public static double perimeter(Shape shape, Unit unit) {
    Geometry areas = Geometries.collection(PolygonExtracter.getPolygons(shape.geometry()));
    return length(shape, areas.isEmpty() ? shape.geometry() : areas, unit);
  }

  /** The shortest distance, in a unit of length or angle. An empty geometry has none. */
  public static double distance(Shape a, Shape b, Unit unit) {
    if (unit.quantity() != Quantity.ANGLE) {
      return Distances.metres(a, b) / unit.size();
    }
    double scale = coordinateUnit(a.crs(), unit);
    Shape.Pair pair = Shape.inOnePlane(a, b);
    Geometry first = pair.first().geometry();
    Geometry second = pair.second().geometry();
    if (first.isEmpty() || second.isEmpty()) {
      throw new GeometryException(
          Reason.BAD_ARGUMENT,
          "An empty geometry has no distance; filter it out with geof:isEmpty");
    }
    if (first.getNumPoints() == 1 && second.getNumPoints() == 1) {
      return first.getCoordinate().distance(second.getCoordinate()) * scale;
    }
    return Relation.SF_INTERSECTS.holds(pair.first(), pair.second())
        ? 0
        : IndexedFacetDistance.distance(first, second) * scale;
  }

  /** Whether the shortest distance is at most the limit. */
  public static boolean withinDistance(Shape a, Shape b, double limit, Unit unit) {
    // In metres, as an index join compares them, so that the two agree at the limit.
    return unit.quantity() == Quantity.ANGLE
        ? distance(a, b, unit) <= limit
        : Distances.within(a, b, limit * unit.size());
  }

  /** The size of a CRS's own unit: as an angle if it is geographic, as a length if projected. */
  public static double coordinateUnit(Crs crs, Unit unit) {
    return baseUnitsPerCoordinate(crs, unit) / unit.size();
  }

  /** Refuses a shape in a geographic CRS whose coordinates are no place on the globe. */
  public static void checkRange(Shape shape) {
    Crs crs = shape.crs();
    Envelope extent = shape.geometry().getEnvelopeInternal();
    if (extent.isNull()) {
      return;
    }
    double first = Math.max(-extent.getMinX(), extent.getMaxX()) * crs.degreesPerUnit();
    double second = Math.max(-extent.getMinY(), extent.getMaxY()) * crs.degreesPerUnit();
    double latitude = crs.isNorthFirst() ? first : second;
    double longitude = crs.isNorthFirst() ? second : first;
    if (latitude > 90 + SLACK || longitude > MAX_LONGITUDE) {
      throw new GeometryException(
          Reason.OUT_OF_RANGE,
          (latitude > 90 + SLACK ? "A latitude of " + latitude : "A longitude of " + longitude)
              + " degrees is out of range; "
              + crs
              + (crs.isNorthFirst() ? " has the latitude first" : " has the longitude first")
              + ", and projected coordinates need their own CRS in the literal");
    }
  }

  private static boolean isOnEllipsoid(Shape shape, Unit unit) {
    return unit.quantity() != Quantity.ANGLE && shape.crs().isGeographic();
  }

  private static double baseUnitsPerCoordinate(Crs crs, Unit unit) {
    if (unit.quantity() != Quantity.ANGLE) {
      return crs.metresPerUnit();
    }
    if (crs.isProjected()) {
      throw new GeometryException(
          Reason.BAD_ARGUMENT,
          "The angular unit <%s> does not fit the projected CRS %s; use a unit of length, such as uom:metre"
              .formatted(unit.iri(), crs));
    }
    return crs.degreesPerUnit();
  }
}
