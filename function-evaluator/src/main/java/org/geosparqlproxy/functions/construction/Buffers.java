package org.geosparqlproxy.functions.construction;

import net.sf.geographiclib.Geodesic;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.measure.Measures;
import org.geosparqlproxy.functions.unit.Unit;
import org.geosparqlproxy.functions.unit.Unit.Quantity;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;

/** The area within a distance of a geometry. */
public final class Buffers {
  /** Published data misses the poles and the antimeridian by this many degrees through rounding. */
  private static final double ROUNDING = 1e-9;

  private Buffers() {}

  /**
   * The buffer, in two dimensions. A negative radius shrinks areas, and leaves nothing of points
   * and lines. With a unit of length on a geographic CRS it is true on the ellipsoid, and is cut at
   * the antimeridian; otherwise it is planar.
   */
  public static Shape buffer(Shape shape, double radius, Unit unit) {
    Crs crs = shape.crs();
    boolean onEllipsoid = crs.isGeographic() && unit.quantity() == Quantity.LENGTH;
    double distance =
        onEllipsoid ? radius * unit.size() : radius / Measures.coordinateUnit(crs, unit);
    Geometry geometry = shape.valid();
    if (geometry.isEmpty() || distance == 0) {
      return shape.with(flat(Members.areas(Members.polygons(geometry), Geometries.FACTORY)));
    }
    if (!onEllipsoid) {
      return shape.with(flat(PlanarBuffer.of(geometry, distance)));
    }
    Measures.checkRange(shape);
    Geodesic ellipsoid =
        crs.equals(Crs.CRS84)
            ? Geodesic.WGS84
            : new Geodesic(crs.semiMajorAxis(), crs.flattening());
    Geometry inDegrees = Geometries.map(geometry, vertices -> toDegrees(vertices, crs));
    Geometry buffer = new GeodesicBuffer(ellipsoid, inDegrees, distance).compute();
    return shape.with(Geometries.map(buffer, vertices -> fromDegrees(vertices, crs)));
  }

  private static Geometry flat(Geometry geometry) {
    return ExtraOrdinates.assign(geometry, Ordinates.XY, point -> 0, point -> 0);
  }

  private static CoordinateSequence toDegrees(CoordinateSequence vertices, Crs crs) {
    int east = crs.isNorthFirst() ? 1 : 0;
    double[] values = new double[2 * vertices.size()];
    for (int i = 0; i < vertices.size(); i++) {
      double longitude = vertices.getOrdinate(i, east) * crs.degreesPerUnit();
      double latitude = vertices.getOrdinate(i, 1 - east) * crs.degreesPerUnit();
      values[2 * i] = snap(longitude, 180);
      values[2 * i + 1] = Math.max(-90, Math.min(90, snap(latitude, 90)));
    }
    return Geometries.vertices(values, Ordinates.XY);
  }

  private static CoordinateSequence fromDegrees(CoordinateSequence vertices, Crs crs) {
    int east = crs.isNorthFirst() ? 1 : 0;
    double[] values = new double[2 * vertices.size()];
    for (int i = 0; i < vertices.size(); i++) {
      values[2 * i + east] = vertices.getX(i) / crs.degreesPerUnit();
      values[2 * i + 1 - east] = vertices.getY(i) / crs.degreesPerUnit();
    }
    return Geometries.vertices(values, Ordinates.XY);
  }

  private static double snap(double degrees, double limit) {
    return Math.abs(Math.abs(degrees) - limit) < ROUNDING ? Math.copySign(limit, degrees) : degrees;
  }
}
