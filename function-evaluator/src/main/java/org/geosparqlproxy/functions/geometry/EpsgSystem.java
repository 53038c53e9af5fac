package org.geosparqlproxy.functions.geometry;

/**
 * What the EPSG dataset says of a CRS.
 *
 * @param horizontalCode the system itself, or the horizontal part of a compound one
 * @param primeMeridian in degrees east of Greenwich
 * @param heightDatum a vertical datum's code, {@link #ELLIPSOIDAL} or {@link #NO_HEIGHTS}
 * @param metresUp the size of a unit of Z; negative for depths
 */
record EpsgSystem(
    int horizontalCode,
    CrsDefinition definition,
    int datum,
    double primeMeridian,
    Area area,
    int heightDatum,
    double metresUp) {
  static final int NO_HEIGHTS = 0;
  static final int ELLIPSOIDAL = -1;
  static final int WGS84_DATUM = 6326;

  static final EpsgSystem UNKNOWN =
      new EpsgSystem(0, CrsDefinition.UNKNOWN, 0, 0, Area.WORLD, NO_HEIGHTS, 1);
}
