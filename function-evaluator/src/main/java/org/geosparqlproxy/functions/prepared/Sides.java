package org.geosparqlproxy.functions.prepared;

import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/** The robust orientation test, with its common case small enough to be inlined. */
public final class Sides {
  /** Well above the relative rounding error of the determinant. */
  private static final double DOUBT = 1e-14;

  private Sides() {}

  /**
   * 1 if (x, y) is left of the line from the first point to the second, -1 if right, 0 if on it.
   */
  public static int of(double x1, double y1, double x2, double y2, double x, double y) {
    double left = (x1 - x) * (y2 - y);
    double right = (y1 - y) * (x2 - x);
    if (Math.abs(left - right) > DOUBT * (Math.abs(left) + Math.abs(right))) {
      return left > right ? 1 : -1;
    }
    return CGAlgorithmsDD.orientationIndex(x1, y1, x2, y2, x, y);
  }
}
