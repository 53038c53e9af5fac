package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** A buffer in the plane of a valid geometry's own coordinates. */
final class PlanarBuffer {
  /**
   * The most vertices that are buffered in one step. A step can't be cancelled, and its offset
   * curves may cross each other a number of times that grows with the square of this.
   */
  static final int STRETCH = 256;

  /** With 128 sides to a circle, its area is 0.04% short. */
  private static final int SIDES_PER_QUADRANT = 32;

  /** Dents shallower than this share of the radius are ignored. */
  private static final double SMOOTHING = 1e-3;

  private PlanarBuffer() {}

  static Geometry of(Geometry geometry, double radius) {
    GeometryFactory factory = geometry.getFactory();
    Geometry areas = Members.areas(Members.polygons(geometry), factory);
    Geometry source = radius < 0 ? areas : geometry;
    if (radius > 0 && geometry.getNumPoints() <= STRETCH && !hasInwardOffset(geometry)) {
      return inOneStep(source, radius);
    }
    VertexBudget budget = new VertexBudget(geometry.getNumPoints());
    List<Geometry> pieces = new ArrayList<>();
    for (Coordinate[] path : Members.paths(source)) {
      int start = 0;
      do {
        Cancellation.check();
        int end = Math.min(path.length, start + STRETCH);
        Geometry piece = ofPath(Arrays.copyOfRange(path, start, end), Math.abs(radius), factory);
        budget.spend(piece.getNumPoints());
        pieces.add(piece);
        start = end - 1;
      } while (start < path.length - 1);
    }
    return RobustOverlay.of(
        areas,
        RobustOverlay.union(pieces, factory),
        radius < 0 ? OverlayNG.DIFFERENCE : OverlayNG.UNION);
  }

  /** The buffer of a line or of a single point. */
  static Geometry ofPath(Coordinate[] path, double radius, GeometryFactory factory) {
    int last = path.length - 1;
    if (last > 1 && path[0].equals2D(path[last])) {
      return RobustOverlay.of(
          ofPath(Arrays.copyOfRange(path, 0, last / 2 + 1), radius, factory),
          ofPath(Arrays.copyOfRange(path, last / 2, last + 1), radius, factory),
          OverlayNG.UNION);
    }
    return inOneStep(
        path.length == 1 ? factory.createPoint(path[0]) : factory.createLineString(path), radius);
  }

  /**
   * When JTS offsets a ring inwards by more than its size, the offset can turn inside out and leave
   * a false hole or island. Open lines have no such trouble, so rings are buffered in halves.
   */
  private static boolean hasInwardOffset(Geometry geometry) {
    return Members.lines(geometry).stream().anyMatch(LineString::isClosed)
        || Members.polygons(geometry).stream().anyMatch(p -> p.getNumInteriorRing() > 0);
  }

  private static Geometry inOneStep(Geometry geometry, double radius) {
    BufferParameters parameters = new BufferParameters(SIDES_PER_QUADRANT);
    parameters.setSimplifyFactor(SMOOTHING);
    return BufferOp.bufferOp(geometry, radius, parameters);
  }
}
