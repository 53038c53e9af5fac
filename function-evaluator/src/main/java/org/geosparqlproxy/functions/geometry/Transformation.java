package org.geosparqlproxy.functions.geometry;

import org.geosparqlproxy.functions.geometry.CrsDefinition.Kind;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;

/**
 * Moves positions from one EPSG system to another. Every change of datum goes through WGS 84, so a
 * detour through CRS84 gives the same answer as the direct way.
 */
final class Transformation {
  private final Frame source;
  private final Frame target;

  /** Whether Z takes part in the datum shift. If not, it is only multiplied by the scale. */
  private final boolean ellipsoidal;

  private final double heightScale;

  /** Z is left as it is unless heights are asked for and both systems define them. */
  Transformation(Frame source, Frame target, boolean withHeights) {
    this.source = source;
    this.target = target;
    EpsgSystem from = source.system();
    EpsgSystem to = target.system();
    boolean heights =
        withHeights
            && from.heightDatum() != EpsgSystem.NO_HEIGHTS
            && to.heightDatum() != EpsgSystem.NO_HEIGHTS;
    if (heights && from.heightDatum() != to.heightDatum()) {
      throw failure("their heights have different datums, and no geoid model is built in");
    }
    this.ellipsoidal =
        (heights && from.heightDatum() == EpsgSystem.ELLIPSOIDAL)
            || from.definition().kind() == Kind.GEOCENTRIC
            || to.definition().kind() == Kind.GEOCENTRIC;
    this.heightScale = heights ? from.metresUp() / to.metresUp() : 1;
  }

  /** Transforms X, Y and Z in place, in EPSG's axis order. */
  void apply(double[] position) {
    double first = position[0];
    double second = position[1];
    double z = position[2];
    position[2] = ellipsoidal ? z * source.system().metresUp() : 0;
    boolean sound = source.toGeographic(position);
    if (sound && source.system().datum() != target.system().datum()) {
      source.requireShift().toWgs84(position);
      position[2] = ellipsoidal ? position[2] : 0;
      target.requireShift().fromWgs84(position, ellipsoidal);
    }
    if (!sound || !target.fromGeographic(position)) {
      throw failure(
          "(%s %s) is too far outside the area that the projection is made for"
              .formatted(first, second));
    }
    position[2] = ellipsoidal ? position[2] / target.system().metresUp() : z * heightScale;
  }

  private GeometryException failure(String why) {
    return new GeometryException(
        Reason.TRANSFORM_FAILED,
        "Cannot transform from EPSG:%d to EPSG:%d: %s"
            .formatted(source.system().horizontalCode(), target.system().horizontalCode(), why));
  }
}
