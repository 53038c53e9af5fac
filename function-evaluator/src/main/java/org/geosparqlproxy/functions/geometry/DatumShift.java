package org.geosparqlproxy.functions.geometry;

import java.util.List;

/**
 * Moves longitude, latitude and height between a datum and WGS 84, in place. A datum can have a
 * different shift in each region; the choice depends on the position alone, so neighbouring
 * geometries keep their shared vertices.
 */
final class DatumShift {
  record Regional(Area area, Helmert toWgs84, Helmert fromWgs84) {}

  private final Ellipsoid ellipsoid;
  private final List<Regional> bestFirst;
  private final Regional elsewhere;

  DatumShift(Ellipsoid ellipsoid, List<Regional> bestFirst, Regional elsewhere) {
    this.ellipsoid = ellipsoid;
    this.bestFirst = bestFirst;
    this.elsewhere = elsewhere;
  }

  void toWgs84(double[] position) {
    double[] start = position.clone();
    Regional guess = at(position);
    move(position, ellipsoid, guess.toWgs84, Ellipsoid.WGS84);
    // Both directions choose by the WGS 84 position, so that they agree near a region's edge.
    Regional chosen = at(position);
    if (!chosen.equals(guess)) {
      System.arraycopy(start, 0, position, 0, 3);
      move(position, ellipsoid, chosen.toWgs84, Ellipsoid.WGS84);
    }
  }

  /** With no height, this is the inverse of {@link #toWgs84} from the datum's own ellipsoid. */
  void fromWgs84(double[] position, boolean hasHeight) {
    Regional chosen = at(position);
    double longitude = position[0];
    double latitude = position[1];
    double height = position[2];
    move(position, Ellipsoid.WGS84, chosen.fromWgs84, ellipsoid);
    if (!hasHeight) {
      position[0] = longitude;
      position[1] = latitude;
      position[2] = height - position[2];
      move(position, Ellipsoid.WGS84, chosen.fromWgs84, ellipsoid);
    }
  }

  private Regional at(double[] position) {
    for (Regional shift : bestFirst) {
      if (shift.area.contains(position[0], position[1])) {
        return shift;
      }
    }
    return elsewhere;
  }

  private void move(double[] position, Ellipsoid from, Helmert helmert, Ellipsoid to) {
    if (helmert.isNone() && ellipsoid.isLikeWgs84()) {
      return; // to the last bit, so that an ETRS89 point equals its WGS 84 twin
    }
    double longitude = position[0];
    from.toGeocentric(position);
    helmert.apply(position);
    to.fromGeocentric(position);
    position[0] += 360 * Math.rint((longitude - position[0]) / 360);
  }
}
