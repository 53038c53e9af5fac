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
    double semiMajorAxis,
    double flattening) {

  enum Kind {
    GEOGRAPHIC,
    PROJECTED,
    GEOCENTRIC,
    UNKNOWN
  }

  static final CrsDefinition UNKNOWN = new CrsDefinition(Kind.UNKNOWN, 2, false, 1, 1, 1, 0, 0);

  static final CrsDefinition WGS84 =
      new CrsDefinition(Kind.GEOGRAPHIC, 2, true, 1, 1, 1, 6378137, 1 / 298.257223563);

  CrsDefinition withDimension(int axes) {
    return new CrsDefinition(
        kind, axes, northFirst, unit, eastSign, northSign, semiMajorAxis, flattening);
  }

  CrsDefinition eastFirst() {
    return new CrsDefinition(
        kind, dimension, false, unit, eastSign, northSign, semiMajorAxis, flattening);
  }
}
