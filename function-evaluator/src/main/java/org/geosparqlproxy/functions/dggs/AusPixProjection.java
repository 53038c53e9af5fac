package org.geosparqlproxy.functions.dggs;

/**
 * The rHEALPix projection with both polar squares above and below face O. Within a face, positions
 * run from -1 to 1, rightwards and upwards.
 */
final class AusPixProjection {
  private static final double FLATTENING = 1 / 298.257222101;

  /**
   * The true value is f(2 - f). The reference library has f(1 - f), so published cells do too
   * (manaakiwhenua/rhealpixdggs-py, issue 18).
   */
  private static final double E2 = FLATTENING * (1 - FLATTENING);

  // The usual series for the authalic latitude, to the sixth power of the eccentricity.
  private static final double SIN2 = -E2 * (1.0 / 3 + E2 * (31.0 / 180 + E2 * 59 / 560));
  private static final double SIN4 = E2 * E2 * (17.0 / 360 + E2 * 61 / 1260);
  private static final double SIN6 = -E2 * E2 * E2 * 383 / 45360;

  private static final double SQRT6 = Math.sqrt(6);

  private AusPixProjection() {}

  static AusPixCell cellAt(double longitude, double latitude, int resolution) {
    int quarter = Math.min(3, (int) ((longitude + 180) / 90));
    double along = (longitude + 135 - 90 * quarter) / 45;
    double radians = Math.toRadians(latitude);
    double authalic = radians + toAuthalic(radians);
    double up = 1.5 * Math.sin(authalic);
    if (Math.abs(up) <= 1) {
      return cell(1 + quarter, along, up, resolution);
    }
    double ring = SQRT6 * Math.sin((Math.PI / 2 - Math.abs(authalic)) / 2);
    double[] right = {along * ring, ring, -along * ring, -ring};
    double[] northUp = {-ring, along * ring, ring, -along * ring};
    return latitude > 0
        ? cell(AusPixCell.NORTH, right[quarter], northUp[quarter], resolution)
        : cell(AusPixCell.SOUTH, right[quarter], -northUp[quarter], resolution);
  }

  private static AusPixCell cell(int face, double right, double up, int resolution) {
    int side = AusPixCell.side(resolution);
    int column = Math.min(side - 1, (int) ((1 + right) / 2 * side));
    int row = Math.min(side - 1, (int) ((1 - up) / 2 * side));
    return new AusPixCell(face, resolution, column, row);
  }

  /** The longitude at a position from -1 to 1 across a quarter of the globe, numbered 0 to 3. */
  static double longitude(int quarter, double along) {
    return -135 + 90 * quarter + 45 * along;
  }

  static double equatorialLatitude(double up) {
    return geodetic(StrictMath.asin(up / 1.5));
  }

  /** The northern latitude of the square ring at that distance from the pole, 0 to 1. */
  static double polarLatitude(double ring) {
    if (ring == 1) {
      return equatorialLatitude(1); // to the last bit, so that the faces join
    }
    return ring == 0 ? 90 : geodetic(Math.PI / 2 - 2 * StrictMath.asin(ring / SQRT6));
  }

  private static double geodetic(double authalic) {
    double latitude = authalic;
    for (int i = 0; i < 5; i++) { // each round gains more than two digits
      latitude = authalic - toAuthalic(latitude);
    }
    return Math.toDegrees(latitude);
  }

  /** Strict, so that a corner that cells share is the same double every time it is computed. */
  private static double toAuthalic(double latitude) {
    double sin = StrictMath.sin(2 * latitude);
    double cos = StrictMath.cos(2 * latitude);
    return sin * (SIN2 + 2 * SIN4 * cos + SIN6 * (4 * cos * cos - 1));
  }
}
