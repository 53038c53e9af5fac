package org.geosparqlproxy.functions.measure;

/**
 * Area and length on an ellipsoid, for one edge that is straight in longitude and latitude. Angles
 * are in radians.
 */
final class EdgeIntegrals {
  /** Terms shrink by about 1/600 each on the Earth, so six reach the precision of a double. */
  private static final int HARMONICS = 6;

  private static final int POWERS = 9;

  /** The longest piece, in either angle, that one three-point Gauss rule is trusted with. */
  private static final double GAUSS_SPAN = 0.1;

  /** Below this span the midpoint rule is within one part in 10^9. */
  private static final double MIDPOINT_SPAN = 1e-4;

  private static final double GAUSS_NODE = Math.sqrt(0.6) / 2;

  private final double semiMajor;
  private final double eccentricitySquared;

  /** The area between the equator and latitude φ, per radian, is Σ zone[k] sin((2k + 1) φ). */
  private final double[] zone = new double[HARMONICS];

  EdgeIntegrals(double semiMajor, double flattening) {
    this.semiMajor = semiMajor;
    this.eccentricitySquared = flattening * (2 - flattening);
    // That area is b² Σ (j + 1)/(2j + 1) e^2j sin^(2j + 1) φ; each power is a sum of harmonics.
    double scale = semiMajor * semiMajor * (1 - eccentricitySquared);
    for (int j = 0; j < POWERS; j++) {
      double binomial = 1;
      for (int k = j; k >= 0; k--) {
        if (k < HARMONICS) {
          zone[k] += (k % 2 == 0 ? 1 : -1) * binomial * scale * (j + 1) / (2 * j + 1);
        }
        binomial *= (double) (j + k + 1) / (j - k + 1);
      }
      scale *= eccentricitySquared / 4;
    }
  }

  /**
   * The signed area between an edge and the equator, in square metres. It is exact: the mean of
   * sin(nφ) over φ ± h is sin(nφ) sin(nh) / nh, and both sines follow one recurrence in n.
   */
  double areaToEquator(double fromLatitude, double toLatitude, double longitudeSpan) {
    double half = (toLatitude - fromLatitude) / 2;
    double middle = Math.sin(fromLatitude + half);
    double spread = sinc(half);
    double middleStep = 2 - 4 * middle * middle;
    double spreadStep = 2 - 4 * (spread * half) * (spread * half);
    double lastMiddle = -middle;
    double lastSpread = -spread;
    double mean = 0;
    for (int k = 0; k < HARMONICS; k++) {
      mean += zone[k] * middle * spread * (1.0 / (2 * k + 1));
      double nextMiddle = middleStep * middle - lastMiddle;
      double nextSpread = spreadStep * spread - lastSpread;
      lastMiddle = middle;
      lastSpread = spread;
      middle = nextMiddle;
      spread = nextSpread;
    }
    return mean * longitudeSpan;
  }

  /** The length of an edge, in metres. */
  double length(double fromLatitude, double toLatitude, double longitudeSpan) {
    double latitudeSpan = toLatitude - fromLatitude;
    double span = Math.max(Math.abs(latitudeSpan), Math.abs(longitudeSpan));
    if (span < MIDPOINT_SPAN) {
      return speed(fromLatitude + latitudeSpan / 2, latitudeSpan, longitudeSpan);
    }
    int pieces = (int) Math.ceil(span / GAUSS_SPAN);
    double step = latitudeSpan / pieces;
    double sum = 0;
    for (int i = 0; i < pieces; i++) {
      double middle = fromLatitude + (i + 0.5) * step;
      sum +=
          5 * speed(middle - GAUSS_NODE * step, latitudeSpan, longitudeSpan)
              + 8 * speed(middle, latitudeSpan, longitudeSpan)
              + 5 * speed(middle + GAUSS_NODE * step, latitudeSpan, longitudeSpan);
    }
    return sum / (18.0 * pieces);
  }

  /** The length that the edge would have if the scale at this latitude held all along it. */
  private double speed(double latitude, double latitudeSpan, double longitudeSpan) {
    double cos = Math.cos(latitude);
    double w = 1 - eccentricitySquared * (1 - cos * cos);
    double north = latitudeSpan * (1 - eccentricitySquared) / w;
    double east = longitudeSpan * cos;
    return semiMajor * Math.sqrt((north * north + east * east) / w);
  }

  private static double sinc(double x) {
    double square = x * x;
    return square < 1e-5 ? 1 - square * (1.0 / 6 - square * (1.0 / 120)) : Math.sin(x) / x;
  }
}
