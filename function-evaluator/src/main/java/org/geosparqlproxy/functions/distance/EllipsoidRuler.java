package org.geosparqlproxy.functions.distance;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.prepared.Box;

/**
 * Measures along geodesics of a geographic CRS's ellipsoid.
 *
 * <p>The cheap bounds come from the unit sphere with the same latitudes and longitudes: any path on
 * the ellipsoid is longer by a factor between the least and the greatest radius of curvature.
 */
final class EllipsoidRuler extends Ruler {
  /**
   * In degrees. Two edges this short that do not cross are nearest at an end of one, to within a
   * few millionths of their distance.
   */
  private static final double SHORT_EDGE = 0.5;

  private static final int MAX_STEPS = 30;

  private final Geodesic geodesic;
  private final boolean northFirst;
  private final double degreesPerUnit;
  private final double squaredEccentricity;
  private final double leastRadius;
  private final double greatestRadius;
  private final Box range;

  EllipsoidRuler(Crs crs) {
    geodesic = new Geodesic(crs.semiMajorAxis(), crs.flattening());
    northFirst = crs.isNorthFirst();
    degreesPerUnit = crs.degreesPerUnit();
    squaredEccentricity = crs.flattening() * (2 - crs.flattening());
    leastRadius = crs.semiMajorAxis() * (1 - squaredEccentricity);
    greatestRadius = crs.semiMajorAxis() / sqrt(1 - squaredEccentricity);
    // Some data counts longitude from 0 to 360, and some is a rounding error past a pole.
    range = asWritten(new Box(-360, -90 - 1e-9, 360, 90 + 1e-9));
  }

  private double longitude(double x, double y) {
    return (northFirst ? y : x) * degreesPerUnit;
  }

  private double latitude(double x, double y) {
    return max(-90, min(90, (northFirst ? x : y) * degreesPerUnit));
  }

  private Box inDegrees(Box box) {
    return new Box(
        longitude(box.minX(), box.minY()),
        latitude(box.minX(), box.minY()),
        longitude(box.maxX(), box.maxY()),
        latitude(box.maxX(), box.maxY()));
  }

  private Box asWritten(Box degrees) {
    double west = degrees.minX() / degreesPerUnit;
    double south = degrees.minY() / degreesPerUnit;
    double east = degrees.maxX() / degreesPerUnit;
    double north = degrees.maxY() / degreesPerUnit;
    return northFirst ? new Box(south, west, north, east) : new Box(west, south, east, north);
  }

  @Override
  public Box range() {
    return range;
  }

  @Override
  public void requireInRange(Box box) {
    if (!range.covers(box)) {
      throw new GeometryException(
          Reason.OUT_OF_RANGE,
          "Coordinates from (%s %s) to (%s %s) are not on the globe; this CRS has %s first, in degrees"
              .formatted(
                  box.minX(),
                  box.minY(),
                  box.maxX(),
                  box.maxY(),
                  northFirst ? "latitude" : "longitude"));
    }
  }

  @Override
  public double between(double x1, double y1, double x2, double y2) {
    return solve(x1, y1, x2, y2, GeodesicMask.DISTANCE).s12;
  }

  private GeodesicData solve(double x1, double y1, double x2, double y2, int wanted) {
    return geodesic.Inverse(
        latitude(x1, y1), longitude(x1, y1), latitude(x2, y2), longitude(x2, y2), wanted);
  }

  @Override
  public boolean isWithin(double x1, double y1, double x2, double y2, double limit) {
    double angle = leastAngle(new Box(x1, y1, x1, y1), new Box(x2, y2, x2, y2));
    return safelyBelow(angle * leastRadius) <= limit
        && (safelyAbove(angle * greatestRadius * (1 + 1e-7)) <= limit
            || between(x1, y1, x2, y2) <= limit);
  }

  @Override
  public double lowerBound(Box a, Box b) {
    return safelyBelow(leastAngle(a, b) * leastRadius);
  }

  /** The haversine formula, with each term at its least over the two boxes. */
  private double leastAngle(Box first, Box second) {
    Box a = inDegrees(first);
    Box b = inDegrees(second);
    double apart = abs(a.centreX() - b.centreX());
    apart = abs(apart - 360 * Math.rint(apart / 360));
    double across = sin(toRadians(max(0, apart - (a.width() + b.width()) / 2)) / 2);
    double along = sin(toRadians(gap(a.minY(), a.maxY(), b.minY(), b.maxY())) / 2);
    double half = sqrt(along * along + leastCosine(a) * leastCosine(b) * across * across);
    // Math.asin is slow, and up to here two terms of its series are as good.
    return 2 * (half < 0.01 ? half + half * half * half / 6 : Math.asin(min(1, half)));
  }

  private static double leastCosine(Box degrees) {
    return cos(toRadians(min(90, max(-degrees.minY(), degrees.maxY()))));
  }

  @Override
  public List<Box> around(Box box, double metres) {
    double angle = toDegrees(safelyAbove(metres) / leastRadius);
    // No path of that length leaves this band, so its narrowest parallel bounds the longitudes.
    Box band = inDegrees(box).grown(0, angle + 2e-9);
    Box reach = band.grown(angle / leastCosine(band), 0);
    if (!(reach.width() < 360)) {
      return List.of(asWritten(new Box(-361, band.minY(), 361, band.maxY())));
    }
    List<Box> copies = new ArrayList<>(3);
    for (int shift = -720; shift <= 720; shift += 360) {
      if (reach.minX() + shift <= 360 && reach.maxX() + shift >= -360) {
        copies.add(
            asWritten(
                new Box(reach.minX() + shift, band.minY(), reach.maxX() + shift, band.maxY())));
      }
    }
    return copies;
  }

  @Override
  boolean areFarther(Box a, Box b, double limit) {
    double radii = radius(inDegrees(a)) + radius(inDegrees(b));
    // Unless the boxes are small, this is no better than the sphere's bound.
    return radii < limit / 20
        && safelyBelow(between(a.centreX(), a.centreY(), b.centreX(), b.centreY()) - radii) > limit;
  }

  private double radius(Box degrees) {
    double widest = cos(toRadians(gap(0, 0, degrees.minY(), degrees.maxY())));
    double width = degrees.width() * widest;
    return greatestRadius
        * toRadians(sqrt(width * width + degrees.height() * degrees.height()))
        / 2;
  }

  @Override
  boolean isShort(Edge edge) {
    return max(abs(edge.x2() - edge.x1()), abs(edge.y2() - edge.y1())) * degreesPerUnit
        <= SHORT_EDGE;
  }

  /**
   * A place on an edge, as seen from a point.
   *
   * @param overshoot about how many metres it lies past the foot of the perpendicular
   */
  private record Sight(double share, double metres, double overshoot) {}

  @Override
  double toEdge(double x, double y, Edge edge) {
    if (edge.isPoint()) {
      return between(x, y, edge.x1(), edge.y1());
    }
    Sight before = sight(x, y, edge, 0);
    Sight after = sight(x, y, edge, 1);
    double best = min(before.metres(), after.metres());
    if (before.overshoot() >= 0 || after.overshoot() <= 0) {
      return best;
    }
    // The overshoot is all but linear along a short edge, so false position needs few steps.
    for (int step = 0; step < MAX_STEPS; step++) {
      double part = before.overshoot() / (before.overshoot() - after.overshoot());
      Sight next = sight(x, y, edge, before.share() + part * (after.share() - before.share()));
      best = min(best, next.metres());
      if (abs(next.overshoot()) <= 1e-6 * next.metres() + 1e-8) {
        break;
      }
      if (next.overshoot() < 0) {
        before = next;
      } else {
        after = next;
      }
    }
    return best;
  }

  private Sight sight(double x, double y, Edge edge, double share) {
    GeodesicData path =
        solve(x, y, edge.xAt(share), edge.yAt(share), GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
    double cosine = cos(toRadians(path.lat2));
    double meridianRatio =
        (1 - squaredEccentricity) / (1 - squaredEccentricity * (1 - cosine * cosine));
    double dx = edge.x2() - edge.x1();
    double dy = edge.y2() - edge.y1();
    double east = (northFirst ? dy : dx) * cosine;
    double north = (northFirst ? dx : dy) * meridianRatio;
    double azimuth = toRadians(path.azi2);
    double speed = max(Double.MIN_NORMAL, sqrt(east * east + north * north));
    return new Sight(
        share, path.s12, path.s12 * (east * sin(azimuth) + north * cos(azimuth)) / speed);
  }

  @Override
  List<double[]> wraps(Box first, Box second) {
    Box a = inDegrees(first);
    Box b = inDegrees(second);
    List<double[]> moves = new ArrayList<>(0);
    for (int shift = -720; shift <= 720; shift += 360) {
      if (shift != 0 && b.minX() + shift < a.maxX() && b.maxX() + shift > a.minX()) {
        double units = shift / degreesPerUnit;
        moves.add(northFirst ? new double[] {0, units} : new double[] {units, 0});
      }
    }
    return moves;
  }
}
