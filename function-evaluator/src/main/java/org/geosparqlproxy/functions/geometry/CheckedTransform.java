package org.geosparqlproxy.functions.geometry;

import org.geosparqlproxy.functions.geometry.CrsDefinition.Kind;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.NoninvertibleTransformException;
import org.opengis.referencing.operation.TransformException;

/**
 * A transformation that refuses positions where its formulas break down. Far from its area a
 * projection returns finite nonsense, so each result must lead back to where it came from. The
 * official area of use is no test: real data often lies beyond it, and transforms well.
 */
final class CheckedTransform implements Operation {
  private static final double TOLERANCE_METRES = 10;
  private static final double METRES_PER_DEGREE = 111_320;

  /** Metres or feet: beyond any zone prefix, so only a singularity gets there. */
  private static final double LARGEST_COORDINATE = 4e9;

  private final String route;
  private final MathTransform forward;
  private final MathTransform inverse;
  private final CrsDefinition source;
  private final double heightScale;

  CheckedTransform(String route, MathTransform forward, CrsDefinition source, double heightScale)
      throws NoninvertibleTransformException {
    this.route = route;
    this.forward = forward;
    this.inverse = forward.inverse();
    this.source = source;
    this.heightScale = heightScale;
  }

  @Override
  public void apply(double[] positions) {
    double[] result = new double[3];
    double[] back = new double[3];
    for (int at = 0; at < positions.length; at += 3) {
      if (at % 3072 == 0) {
        Cancellation.check();
      }
      double first = positions[at];
      double second = positions[at + 1];
      requireLatitude(first, second);
      result[2] = positions[at + 2] * heightScale;
      try {
        forward.transform(positions, at, result, 0, 1);
        inverse.transform(result, 0, back, 0, 1);
      } catch (TransformException e) {
        throw outsideDomain(first, second);
      }
      boolean sound =
          Math.abs(result[0]) + Math.abs(result[1]) < LARGEST_COORDINATE
              && Double.isFinite(result[2])
              && metresBetween(first, second, back[0], back[1]) <= TOLERANCE_METRES;
      if (!sound) {
        throw outsideDomain(first, second);
      }
      System.arraycopy(result, 0, positions, at, 3);
    }
  }

  private void requireLatitude(double first, double second) {
    double latitude = (source.northFirst() ? first : second) * source.unit();
    if (source.kind() == Kind.GEOGRAPHIC && Math.abs(latitude) > 90 + 1e-9) {
      throw new GeometryException(
          Reason.OUT_OF_RANGE,
          "Cannot transform %s: latitude %s is beyond a pole; check the axis order"
              .formatted(route, latitude));
    }
  }

  private double metresBetween(double first, double second, double otherFirst, double otherSecond) {
    double north =
        (source.northFirst() ? first - otherFirst : second - otherSecond) * source.unit();
    double east = (source.northFirst() ? second - otherSecond : first - otherFirst) * source.unit();
    if (source.kind() != Kind.GEOGRAPHIC) {
      return Math.abs(north) + Math.abs(east);
    }
    double latitude = Math.toRadians((source.northFirst() ? first : second) * source.unit());
    east -= 360 * Math.rint(east / 360);
    return METRES_PER_DEGREE * (Math.abs(north) + Math.abs(east * Math.cos(latitude)));
  }

  private GeometryException outsideDomain(double first, double second) {
    return new GeometryException(
        Reason.TRANSFORM_FAILED,
        "Cannot transform %s: (%s %s) is too far outside the area that the projection is made for"
            .formatted(route, first, second));
  }
}
