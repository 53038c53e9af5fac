package org.geosparqlproxy.functions.geometry;

import org.geosparqlproxy.functions.geometry.CrsDefinition.Kind;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;

/** Applies an {@link Operation} to each vertex of a shape. Edges stay straight. */
final class Reprojection {
  private static final Operation IDENTITY = positions -> {};

  private Reprojection() {}

  static Geometry full(Shape shape, Crs target) {
    boolean fromGeocentric = shape.crs().known().kind() == Kind.GEOCENTRIC;
    boolean toGeocentric = target.known().kind() == Kind.GEOCENTRIC;
    if (fromGeocentric && !shape.hasZ() && !shape.geometry().isEmpty()) {
      throw new GeometryException(
          Reason.TRANSFORM_FAILED, shape.crs() + " is geocentric, so each vertex needs a Z");
    }
    boolean withHeights = shape.hasZ() || toGeocentric;
    return apply(shape, target, withHeights, Ordinates.of(withHeights, shape.hasM()));
  }

  static Geometry horizontal(Shape shape, Crs target) {
    if (target.known().kind() == Kind.GEOCENTRIC) {
      throw new GeometryException(
          Reason.TRANSFORM_FAILED,
          target + " is geocentric and has no plane to compare in; use geof:transformCRS84 first");
    }
    return shape.crs().known().kind() == Kind.GEOCENTRIC
        ? full(shape, target)
        : apply(shape, target, false, shape.ordinates());
  }

  private static Geometry apply(Shape shape, Crs target, boolean withHeights, Ordinates result) {
    Crs source = shape.crs();
    if (shape.geometry().isEmpty()) {
      return shape.geometry();
    }
    Operation operation =
        source.epsgCode() == target.epsgCode() || (source.isWgs84() && target.isWgs84())
            ? IDENTITY
            : EpsgDatabase.operation(source.epsgCode(), target.epsgCode(), withHeights);
    return Geometries.map(
        shape.geometry(),
        vertices -> {
          Cancellation.check();
          double[] positions = positions(vertices, source.isSwapped(), shape.hasZ());
          operation.apply(positions);
          return vertices(positions, target.isSwapped(), result, vertices);
        });
  }

  private static double[] positions(CoordinateSequence vertices, boolean swap, boolean hasZ) {
    double[] positions = new double[3 * vertices.size()];
    for (int i = 0; i < vertices.size(); i++) {
      positions[3 * i] = swap ? vertices.getY(i) : vertices.getX(i);
      positions[3 * i + 1] = swap ? vertices.getX(i) : vertices.getY(i);
      positions[3 * i + 2] = hasZ ? vertices.getZ(i) : 0;
    }
    return positions;
  }

  private static CoordinateSequence vertices(
      double[] positions, boolean swap, Ordinates ordinates, CoordinateSequence original) {
    double[] values = new double[original.size() * ordinates.count()];
    int at = 0;
    for (int i = 0; i < original.size(); i++) {
      values[at++] = positions[3 * i + (swap ? 1 : 0)];
      values[at++] = positions[3 * i + (swap ? 0 : 1)];
      if (ordinates.hasZ()) {
        values[at++] = positions[3 * i + 2];
      }
      if (ordinates.hasM()) {
        values[at++] = original.getM(i);
      }
    }
    return Geometries.vertices(values, ordinates);
  }
}
