package org.geosparqlproxy.functions.geometry;

import java.util.Optional;
import org.geosparqlproxy.functions.geometry.CrsDefinition.Kind;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;

/**
 * An EPSG system with what it takes to transform from and to it.
 *
 * <p>Far from its area a projection gives finite nonsense, so every result must lead back to where
 * it came from. The official area of use is no test: real data often lies beyond it, and transforms
 * well.
 */
record Frame(EpsgSystem system, Optional<Projection> projection, Optional<DatumShift> shift) {
  private static final double TOLERANCE_METRES = 10;
  private static final double METRES_PER_DEGREE = 111_320;

  /** Beyond any zone prefix, in metres or feet, so only a singularity gets there. */
  private static final double LARGEST_COORDINATE = 4e9;

  /** From coordinates to degrees from Greenwich on this datum. False if that breaks down. */
  boolean toGeographic(double[] position) {
    Projection known = requireProjection();
    double first = position[0];
    double second = position[1];
    known.inverse(position);
    boolean sound = Math.abs(position[1]) <= 90 + 1e-9;
    if (!sound && system.definition().kind() == Kind.GEOGRAPHIC) {
      throw new GeometryException(
          Reason.OUT_OF_RANGE,
          "Cannot transform: latitude %s is beyond a pole; check the axis order"
              .formatted(position[1]));
    }
    if (sound && system.definition().kind() == Kind.PROJECTED) {
      double[] back = position.clone();
      known.forward(back);
      double miss =
          (Math.abs(back[0] - first) + Math.abs(back[1] - second)) * system.definition().unit();
      sound = miss <= TOLERANCE_METRES;
    }
    position[0] += system.primeMeridian();
    return sound;
  }

  /** The reverse of {@link #toGeographic}. */
  boolean fromGeographic(double[] position) {
    Projection known = requireProjection();
    position[0] -= system.primeMeridian();
    double longitude = position[0];
    double latitude = position[1];
    known.forward(position);
    if (!(Math.abs(position[0]) + Math.abs(position[1]) < LARGEST_COORDINATE)) {
      return false;
    }
    if (system.definition().kind() != Kind.PROJECTED) {
      return true;
    }
    double[] back = position.clone();
    known.inverse(back);
    double east = back[0] - longitude;
    east = (east - 360 * Math.rint(east / 360)) * Math.cos(Math.toRadians(latitude));
    return METRES_PER_DEGREE * (Math.abs(east) + Math.abs(back[1] - latitude)) <= TOLERANCE_METRES;
  }

  DatumShift requireShift() {
    return shift.orElseThrow(
        () -> lacks("its datum has no published shift to WGS 84 that works without a grid file"));
  }

  private Projection requireProjection() {
    return projection.orElseThrow(() -> lacks("its projection method is not implemented"));
  }

  private GeometryException lacks(String what) {
    return new GeometryException(
        Reason.TRANSFORM_FAILED,
        "Cannot transform from or to EPSG:" + system.horizontalCode() + ": " + what);
  }
}
