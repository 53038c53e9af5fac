package org.geosparqlproxy.functions.geometry;

import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;

/**
 * The forward formulas of the projections in wide use that SIS lacks. Each takes radians, with the
 * longitude counted from the central meridian, and gives metres east and north of the origin.
 */
final class Formulas {
  @FunctionalInterface
  interface Formula {
    double[] project(double longitude, double latitude);
  }

  private static final double EIGHTH_TURN = Math.PI / 4;

  // The coefficients that define the New Zealand Map Grid.
  private static final double[] NZMG_LATITUDE = {
    0.6399175073, -0.1358797613, 0.063294409, -0.02526853, 0.0117879,
    -0.0055161, 0.0026906, -0.001333, 0.00067, -0.00034
  };
  private static final double[][] NZMG_COMPLEX = {
    {0.7557853228, 0}, {0.249204646, 0.003371507}, {-0.001541739, 0.04105856},
    {-0.10162907, 0.01727609}, {-0.26623489, -0.36249218}, {-0.6870983, -1.1651967}
  };

  private Formulas() {}

  /** An oblique conic projection of a conformal sphere, used in Czechia and Slovakia. */
  static Formula krovak(
      Ellipsoid ellipsoid, double centre, double tilt, double parallel, double scale) {
    double e2 = ellipsoid.eccentricitySquared();
    double e = sqrt(e2);
    double sphere = ellipsoid.semiMajorAxis() * sqrt(1 - e2) / (1 - e2 * pow(sin(centre), 2));
    double stretch = sqrt(1 + e2 * pow(cos(centre), 4) / (1 - e2));
    double constant =
        tan(EIGHTH_TURN + asin(sin(centre) / stretch) / 2) / pow(isometric(centre, e), stretch);
    double cone = sin(parallel);
    double apex = scale * sphere / tan(parallel) * pow(tan(EIGHTH_TURN + parallel / 2), cone);
    return (longitude, latitude) -> {
      double north = 2 * (atan(constant * pow(isometric(latitude, e), stretch)) - EIGHTH_TURN);
      double east = stretch * longitude;
      double oblique = asin(cos(tilt) * sin(north) + sin(tilt) * cos(north) * cos(east));
      double angle = cone * asin(cos(north) * sin(east) / cos(oblique));
      double radius = apex / pow(tan(EIGHTH_TURN + oblique / 2), cone);
      return new double[] {radius * sin(angle), -radius * cos(angle)};
    };
  }

  /** The exponential of the isometric latitude. */
  private static double isometric(double latitude, double e) {
    double eSin = e * sin(latitude);
    return tan(EIGHTH_TURN + latitude / 2) * pow((1 - eSin) / (1 + eSin), e / 2);
  }

  static Formula newZealandMapGrid(Ellipsoid ellipsoid, double originLatitude) {
    return (longitude, latitude) -> {
      double offset = toDegrees(latitude - originLatitude) * 3600e-5;
      double isometric = 0;
      for (int i = NZMG_LATITUDE.length - 1; i >= 0; i--) {
        isometric = (isometric + NZMG_LATITUDE[i]) * offset;
      }
      double north = 0;
      double east = 0;
      for (int i = NZMG_COMPLEX.length - 1; i >= 0; i--) {
        double real = north + NZMG_COMPLEX[i][0];
        double imaginary = east + NZMG_COMPLEX[i][1];
        north = real * isometric - imaginary * longitude;
        east = real * longitude + imaginary * isometric;
      }
      return new double[] {ellipsoid.semiMajorAxis() * east, ellipsoid.semiMajorAxis() * north};
    };
  }

  static Formula equalEarth(Ellipsoid ellipsoid) {
    double e = sqrt(ellipsoid.eccentricitySquared());
    double atPole = zoneArea(1, e);
    double radius = ellipsoid.semiMajorAxis() * sqrt(atPole / 2);
    return (longitude, latitude) -> {
      double theta = asin(sqrt(3) / 2 * zoneArea(sin(latitude), e) / atPole);
      double t2 = theta * theta;
      double t6 = t2 * t2 * t2;
      double north = theta * (1.340264 - 0.081106 * t2 + t6 * (0.000893 + 0.003796 * t2));
      double slope = 1.340264 - 3 * 0.081106 * t2 + t6 * (7 * 0.000893 + 9 * 0.003796 * t2);
      return new double[] {radius * 2 * longitude * cos(theta) / (sqrt(3) * slope), radius * north};
    };
  }

  /** Proportional to the area between the equator and a parallel. */
  private static double zoneArea(double sinLatitude, double e) {
    double eSin = e * sinLatitude;
    return (1 - e * e)
        * (sinLatitude / (1 - eSin * eSin) + Math.log((1 + eSin) / (1 - eSin)) / (2 * e));
  }
}
