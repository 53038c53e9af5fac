package org.geosparqlproxy.functions.geometry;

import java.util.Map;
import java.util.Optional;
import org.geosparqlproxy.functions.geometry.EpsgSystems.Conversion;
import org.geosparqlproxy.functions.geometry.Formulas.Formula;

/** A projection given by one of the {@link Formulas}, and inverted by Newton's method. */
final class FormulaProjection implements Projection {
  // EPSG's codes for methods, and for their parameters.
  private static final int KROVAK = 9819;
  private static final int KROVAK_NORTH_ORIENTATED = 1041;
  private static final int NEW_ZEALAND_MAP_GRID = 9811;
  private static final int EQUAL_EARTH = 1078;
  private static final int CONE_TILT = 1036;
  private static final int NATURAL_LATITUDE = 8801;
  private static final int NATURAL_LONGITUDE = 8802;
  private static final int FALSE_EASTING = 8806;
  private static final int FALSE_NORTHING = 8807;
  private static final int CENTRE_LATITUDE = 8811;
  private static final int PSEUDO_PARALLEL = 8818;
  private static final int PSEUDO_PARALLEL_SCALE = 8819;
  private static final int ORIGIN_LONGITUDE = 8833;

  private static final int MAX_ROUNDS = 40;
  private static final double STEP_RADIANS = 1e-7;
  private static final double CLOSE_ENOUGH_METRES = 1e-7;

  private final Formula formula;
  private final CrsDefinition axes;
  private final double centralMeridian;
  private final double centralLatitude;
  private final double falseEasting;
  private final double falseNorthing;

  private FormulaProjection(Formula formula, CrsDefinition axes, Map<Integer, Double> given) {
    this.formula = formula;
    this.axes = axes;
    this.centralMeridian =
        given.getOrDefault(ORIGIN_LONGITUDE, given.getOrDefault(NATURAL_LONGITUDE, 0.0));
    this.centralLatitude =
        radians(given, given.containsKey(CENTRE_LATITUDE) ? CENTRE_LATITUDE : NATURAL_LATITUDE);
    this.falseEasting = given.getOrDefault(FALSE_EASTING, 0.0);
    this.falseNorthing = given.getOrDefault(FALSE_NORTHING, 0.0);
  }

  /** Empty if the method is not one of these. */
  static Optional<Projection> of(Conversion conversion, EpsgSystem system) {
    Map<Integer, Double> given = conversion.parameters();
    Ellipsoid ellipsoid = system.definition().ellipsoid();
    Formula formula =
        switch (conversion.method()) {
          case KROVAK, KROVAK_NORTH_ORIENTATED ->
              Formulas.krovak(
                  ellipsoid,
                  radians(given, CENTRE_LATITUDE),
                  radians(given, CONE_TILT),
                  radians(given, PSEUDO_PARALLEL),
                  given.getOrDefault(PSEUDO_PARALLEL_SCALE, 1.0));
          case NEW_ZEALAND_MAP_GRID ->
              Formulas.newZealandMapGrid(ellipsoid, radians(given, NATURAL_LATITUDE));
          case EQUAL_EARTH -> Formulas.equalEarth(ellipsoid);
          default -> null;
        };
    return Optional.ofNullable(formula)
        .map(known -> new FormulaProjection(known, system.definition(), given));
  }

  private static double radians(Map<Integer, Double> given, int parameter) {
    return Math.toRadians(given.getOrDefault(parameter, 0.0));
  }

  @Override
  public void forward(double[] position) {
    double longitude = Math.IEEEremainder(position[0] - centralMeridian, 360);
    double[] metres = formula.project(Math.toRadians(longitude), Math.toRadians(position[1]));
    position[0] = metres[0] + falseEasting;
    position[1] = metres[1] + falseNorthing;
    axes.fromEastNorth(position);
  }

  @Override
  public void inverse(double[] position) {
    axes.toEastNorth(position);
    double longitude = 0;
    double latitude = centralLatitude;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double[] here = formula.project(longitude, latitude);
      double eastMiss = position[0] - falseEasting - here[0];
      double northMiss = position[1] - falseNorthing - here[1];
      if (Math.abs(eastMiss) + Math.abs(northMiss) < CLOSE_ENOUGH_METRES) {
        break;
      }
      double[] east = slope(here, formula.project(longitude + STEP_RADIANS, latitude));
      double[] north = slope(here, formula.project(longitude, latitude + STEP_RADIANS));
      double determinant = east[0] * north[1] - east[1] * north[0];
      longitude += (eastMiss * north[1] - northMiss * north[0]) / determinant;
      latitude += (northMiss * east[0] - eastMiss * east[1]) / determinant;
    }
    position[0] = centralMeridian + Math.toDegrees(longitude);
    position[1] = Math.toDegrees(latitude);
  }

  private static double[] slope(double[] from, double[] to) {
    return new double[] {(to[0] - from[0]) / STEP_RADIANS, (to[1] - from[1]) / STEP_RADIANS};
  }
}
