package org.geosparqlproxy.functions.geometry;

/** The shape of the Earth in a datum. Positions are arrays of three, changed in place. */
record Ellipsoid(double semiMajorAxis, double flattening) {
  static final Ellipsoid WGS84 = new Ellipsoid(6378137, 1 / 298.257223563);

  double eccentricitySquared() {
    return flattening * (2 - flattening);
  }

  /** True of GRS 80 too, whose poles are 0.1 mm away. */
  boolean isLikeWgs84() {
    return semiMajorAxis == WGS84.semiMajorAxis && Math.abs(flattening - WGS84.flattening) < 1e-9;
  }

  /** The radius of curvature across the meridian. */
  double normalRadius(double sinLatitude) {
    return semiMajorAxis / Math.sqrt(1 - eccentricitySquared() * sinLatitude * sinLatitude);
  }

  /** From longitude, latitude and height to X, Y and Z. */
  void toGeocentric(double[] position) {
    double longitude = Math.toRadians(position[0]);
    double latitude = Math.toRadians(position[1]);
    double height = position[2];
    double sin = Math.sin(latitude);
    double radius = normalRadius(sin);
    double fromAxis = (radius + height) * Math.cos(latitude);
    position[0] = fromAxis * Math.cos(longitude);
    position[1] = fromAxis * Math.sin(longitude);
    position[2] = (radius * (1 - eccentricitySquared()) + height) * sin;
  }

  /** The reverse of {@link #toGeocentric}. */
  void fromGeocentric(double[] position) {
    double e2 = eccentricitySquared();
    double fromAxis = Math.sqrt(position[0] * position[0] + position[1] * position[1]);
    double z = position[2];
    // How far above the foot of its normal, on the axis, the position lies; exact at height 0.
    double rise = z / (1 - e2);
    for (int i = 0; i < 5; i++) {
      double sin = rise / Math.sqrt(fromAxis * fromAxis + rise * rise);
      rise = z + e2 * normalRadius(sin) * sin;
    }
    double alongNormal = Math.sqrt(fromAxis * fromAxis + rise * rise);
    position[0] = Math.toDegrees(Math.atan2(position[1], position[0]));
    position[1] = Math.toDegrees(Math.atan2(rise, fromAxis));
    position[2] = alongNormal - normalRadius(rise / alongNormal);
  }
}
