package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.union.UnionStrategy;

/** JTS's overlay of valid geometries, with cancellation between steps and a bound on each. */
final class RobustOverlay {
  /** Each crossing costs the overlay's graph about a kilobyte. */
  private static final int MAX_CROSSINGS = 250_000;

  /** Fewer edges than this can't cross that often. */
  private static final int SAFE_VERTICES = (int) Math.sqrt(2.0 * MAX_CROSSINGS);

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
    if (a.getNumPoints() + b.getNumPoints() > SAFE_VERTICES) {
      boundCrossings(a, b);
    }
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

  private static void boundCrossings(Geometry a, Geometry b) {
    List<SegmentString> paths = new ArrayList<>();
    for (Geometry geometry : List.of(a, b)) {
      for (Coordinate[] path : Members.paths(geometry)) {
        if (path.length > 1) {
          paths.add(new BasicSegmentString(path, null));
        }
      }
    }
    new MCIndexNoder(new CrossingCounter()).computeNodes(paths);
  }

  private static final class CrossingCounter implements SegmentIntersector {
    private final LineIntersector intersector = new RobustLineIntersector();
    private int crossings;

    @Override
    public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
      Cancellation.check();
      intersector.computeIntersection(
          a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(j), b.getCoordinate(j + 1));
      if (intersector.isProper() && ++crossings > MAX_CROSSINGS) {
        throw new GeometryException(
            Reason.TOO_LARGE,
            "The edges cross more than "
                + MAX_CROSSINGS
                + " times; use geof:simplify on the geometries first, or take them in parts");
      }
    }

    @Override
    public boolean isDone() {
      return false;
    }
  }
}
