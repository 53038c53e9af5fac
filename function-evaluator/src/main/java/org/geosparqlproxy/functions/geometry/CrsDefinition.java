package org.geosparqlproxy.functions.geometry;

/**
 * What measures and accessors need to know about a CRS.
 *
 * @param unit degrees per coordinate unit if geographic, otherwise metres
 * @param eastSign -1 if the axis counts westwards
 * @param northSign -1 if the axis counts southwards
 */
record CrsDefinition(
    Kind kind,
    int dimension,
    boolean northFirst,
    double unit,
    int eastSign,
    int northSign,
    Ellipsoid ellipsoid) {

  enum Kind {
    GEOGRAPHIC,
    PROJECTED,
    GEOCENTRIC,
    UNKNOWN
  }

  static final CrsDefinition UNKNOWN =
      new CrsDefinition(Kind.UNKNOWN, 2, false, 1, 1, 1, Ellipsoid.WGS84);

  static CrsDefinition wgs84(int dimension) {
    return new CrsDefinition(Kind.GEOGRAPHIC, dimension, true, 1, 1, 1, Ellipsoid.WGS84);
  }

  CrsDefinition eastFirst() {
    return new CrsDefinition(kind, dimension, false, unit, eastSign, northSign, ellipsoid);
  }

  /** Turns the first two values from coordinates into metres or degrees, east and north. */
  void toEastNorth(double[] position) {
    double east = position[northFirst ? 1 : 0];
    double north = position[northFirst ? 0 : 1];
    position[0] = eastSign * unit * east;
    position[1] = northSign * unit * north;
  }

  void fromEastNorth(double[] position) {
    double east = eastSign * position[0] / unit;
    double north = northSign * position[1] / unit;
    position[0] = northFirst ? north : east;
    position[1] = northFirst ? east : north;
  }
}
