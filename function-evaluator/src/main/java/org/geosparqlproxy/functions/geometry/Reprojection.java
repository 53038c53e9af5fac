package org.geosparqlproxy.functions.geometry;

import java.util.function.Consumer;
import org.geosparqlproxy.functions.geometry.CrsDefinition.Kind;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.locationtech.jts.geom.Geometry;

/** Applies a {@link Transformation} to each vertex of a shape. Edges stay straight. */
final class Reprojection {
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
    Consumer<double[]> move = between(source, target, withHeights);
    int sourceFirst = source.isSwapped() ? 1 : 0;
    int targetFirst = target.isSwapped() ? 1 : 0;
    double[] position = new double[3];
    return Geometries.map(
        shape.geometry(),
        vertices -> {
          double[] values = Geometries.values(vertices, result);
          for (int at = 0; at < values.length; at += result.count()) {
            Cancellation.check();
            position[0] = values[at + sourceFirst];
            position[1] = values[at + 1 - sourceFirst];
            position[2] = shape.hasZ() ? values[at + 2] : 0;
            move.accept(position);
            values[at] = position[targetFirst];
            values[at + 1] = position[1 - targetFirst];
            if (result.hasZ()) {
              values[at + 2] = position[2];
            }
          }
          return Geometries.vertices(values, result);
        });
  }

  private static Consumer<double[]> between(Crs source, Crs target, boolean withHeights) {
    if (source.epsgCode() == target.epsgCode() || (source.isWgs84() && target.isWgs84())) {
      return position -> {};
    }
    return new Transformation(
            EpsgDatabase.frame(source.epsgCode()),
            EpsgDatabase.frame(target.epsgCode()),
            withHeights)
        ::apply;
  }
}
