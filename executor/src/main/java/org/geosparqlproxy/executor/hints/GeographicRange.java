package org.geosparqlproxy.executor.hints;

import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.Envelope;

/** Tells coordinates that can't be the angles that their CRS says they are. */
public final class GeographicRange {
  /** Published data overshoots the antimeridian by rounding. */
  private static final double TOLERANCE_DEGREES = 1e-6;

  private GeographicRange() {}

  /**
   * Whether a latitude is beyond 90 degrees, or a longitude beyond 180. False if not geographic.
   */
  public static boolean isExceededBy(Shape shape) {
    Crs crs = shape.crs();
    Envelope box = shape.geometry().getEnvelopeInternal();
    if (box.isNull() || !crs.isGeographic()) {
      return false;
    }
    double first = Math.max(-box.getMinX(), box.getMaxX()) * crs.degreesPerUnit();
    double second = Math.max(-box.getMinY(), box.getMaxY()) * crs.degreesPerUnit();
    return Math.abs(crs.northing(first, second)) > 90 + TOLERANCE_DEGREES
        || Math.abs(crs.easting(first, second)) > 180 + TOLERANCE_DEGREES;
  }
}
