package org.geosparqlproxy.functions.construction;

import java.util.List;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The members, rings and vertices of a geometry, as written. Indexes count from 1, and one that is
 * out of range is a {@link GeometryException}.
 */
public final class Parts {
  private Parts() {}

  /** The members of a collection; 1 for any other geometry, or 0 if it is empty. */
  public static int numGeometries(Shape shape) {
    return shape.geometry().isEmpty() ? 0 : shape.geometry().getNumGeometries();
  }

  /** A member of a collection; any other geometry is its own first member. */
  public static Shape geometryN(Shape shape, int index) {
    return shape.with(
        shape.geometry().getGeometryN(offset(index, numGeometries(shape), "members")));
  }

  /** A vertex of any geometry. */
  public static Shape pointN(Shape shape, int index) {
    int rest = offset(index, shape.geometry().getNumPoints(), "vertices");
    List<Coordinate[]> paths = Members.paths(shape.geometry());
    int path = 0;
    while (rest >= paths.get(path).length) {
      rest -= paths.get(path++).length;
    }
    return shape.with(Geometries.FACTORY.createPoint(paths.get(path)[rest]));
  }

  /** The outer ring of a polygon, as a line. */
  public static Shape exteriorRing(Shape shape) {
    return shape.with(asLine(polygon(shape).getExteriorRing()));
  }

  /** The holes of a polygon. */
  public static int numInteriorRing(Shape shape) {
    return polygon(shape).getNumInteriorRing();
  }

  /** A hole of a polygon, as a line. */
  public static Shape interiorRingN(Shape shape, int index) {
    int hole = offset(index, numInteriorRing(shape), "interior rings");
    return shape.with(asLine(polygon(shape).getInteriorRingN(hole)));
  }

  static LineString asLine(LinearRing ring) {
    return Geometries.FACTORY.createLineString(ring.getCoordinateSequence());
  }

  static int offset(int index, int count, String what) {
    if (index < 1 || index > count) {
      throw new GeometryException(
          Reason.OUT_OF_RANGE,
          "Index "
              + index
              + " is out of range: the geometry has "
              + count
              + " "
              + what
              + ", counted from 1");
    }
    return index - 1;
  }

  private static Polygon polygon(Shape shape) {
    Geometry geometry = shape.geometry();
    if (geometry instanceof Polygon polygon) {
      return polygon;
    }
    throw new GeometryException(
        Reason.WRONG_TYPE,
        "Only a Polygon has rings, not a "
            + geometry.getGeometryType()
            + "; use geof:geometryN to take one out of a collection, or geof:boundary");
  }
}
