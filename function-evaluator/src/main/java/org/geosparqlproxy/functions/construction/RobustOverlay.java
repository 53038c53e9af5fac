package org.geosparqlproxy.functions.construction;

import java.util.List;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Crossings;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.union.UnionStrategy;

/** JTS's overlay of valid geometries, with cancellation between steps and a bound on each. */
final class RobustOverlay {
  private static final UnionStrategy STEPWISE =
      new UnionStrategy() {
        @Override
        public Geometry union(Geometry a, Geometry b) {
          return of(a, b, OverlayNG.UNION);
        }

        @Override
        public boolean isFloatingPrecision() {
          return true;
        }
      };

  private RobustOverlay() {}

  /** Overlays two geometries, each of one dimension; the operation is one of OverlayNG's. */
  static Geometry of(Geometry a, Geometry b, int operation) {
    Cancellation.check();
    Crossings.bound(a, b);
    return OverlayNGRobust.overlay(a, b, operation);
  }

  /** The union of any geometries; an empty polygon if there are none. */
  static Geometry union(List<? extends Geometry> geometries, GeometryFactory factory) {
    if (geometries.isEmpty()) {
      return factory.createPolygon();
    }
    if (geometries.size() == 1 && geometries.get(0) instanceof Polygon) {
      return geometries.get(0);
    }
    UnaryUnionOp union = new UnaryUnionOp(geometries, factory);
    union.setUnionFunction(STEPWISE);
    return union.union();
  }
}
