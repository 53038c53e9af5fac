package org.geosparqlproxy.functions.dggs;

import com.uber.h3core.util.LatLng;

/** A place on the sphere, as a unit vector from its centre. */
record Direction(double x, double y, double z) {
  static Direction of(LatLng place) {
    double latitude = Math.toRadians(place.lat);
    double longitude = Math.toRadians(place.lng);
    double cos = Math.cos(latitude);
    return new Direction(cos * Math.cos(longitude), cos * Math.sin(longitude), Math.sin(latitude));
  }

  /** In radians. */
  double angleTo(Direction other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return 2 * Math.asin(Math.sqrt(dx * dx + dy * dy + dz * dz) / 2);
  }

  /** The middle of the great-circle arc between the two. */
  LatLng midway(Direction other) {
    double sumX = x + other.x;
    double sumY = y + other.y;
    return new LatLng(
        Math.toDegrees(Math.atan2(z + other.z, Math.hypot(sumX, sumY))),
        Math.toDegrees(Math.atan2(sumY, sumX)));
  }
}
