package org.geosparqlproxy.functions.construction;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.measure.RepairedParts;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;

/** Points that stand for a geometry, planar in its CRS. */
public final class Centres {
  private Centres() {}

  /**
   * The centre of mass of the members of the highest dimension, each counted in full. Z and M are
   * means with the same weights.
   */
  public static Shape centroid(Shape shape) {
    Geometry parts = RepairedParts.of(shape);
    Ordinates ordinates = Ordinates.of(parts);
    return shape.with(
        ExtraOrdinates.assign(
            parts.getCentroid(),
            ordinates,
            point -> mean(parts, Coordinate::getZ),
            point -> mean(parts, Coordinate::getM)));
  }

  /** A point of the geometry: inside it if it is an area, and otherwise a vertex. */
  public static Shape pointOnSurface(Shape shape) {
    Geometry parts = RepairedParts.of(shape);
    Point inner = parts.getInteriorPoint();
    if (parts.getArea() == 0 || shape.ordinates() == Ordinates.XY) {
      return shape.with(ExtraOrdinates.restore(inner, List.of(shape)));
    }
    Polygon around =
        Members.polygons(shape.geometry()).stream()
            .min(Comparator.comparingDouble(inner::distance))
            .orElseThrow();
    return shape.with(
        ExtraOrdinates.assign(
            inner,
            shape.ordinates(),
            point -> between(point, around, Coordinate::getZ),
            point -> between(point, around, Coordinate::getM)));
  }

  private static double mean(Geometry geometry, ToDoubleFunction<Coordinate> ordinate) {
    WeightedMean byArea = new WeightedMean();
    for (Polygon polygon : Members.polygons(geometry)) {
      Coordinate base = polygon.getCoordinate();
      boolean shell = true;
      for (Coordinate[] ring : Members.paths(polygon)) {
        // Triangle.signedArea is positive for a clockwise turn.
        int sign = Orientation.isCCW(ring) == shell ? -1 : 1;
        for (int i = 1; i < ring.length; i++) {
          double corners =
              ordinate.applyAsDouble(base)
                  + ordinate.applyAsDouble(ring[i - 1])
                  + ordinate.applyAsDouble(ring[i]);
          byArea.add(corners / 3, sign * Triangle.signedArea(base, ring[i - 1], ring[i]));
        }
        shell = false;
      }
    }
    WeightedMean byLength = new WeightedMean();
    WeightedMean byCount = new WeightedMean();
    for (Coordinate[] path : Members.paths(geometry)) {
      byCount.add(ordinate.applyAsDouble(path[0]), 1);
      for (int i = 1; i < path.length; i++) {
        double ends = ordinate.applyAsDouble(path[i - 1]) + ordinate.applyAsDouble(path[i]);
        byLength.add(ends / 2, path[i - 1].distance(path[i]));
      }
    }
    return (byArea.weight > 0 ? byArea : byLength.weight > 0 ? byLength : byCount).value();
  }

  /** Interpolates between the nearest edges on either side, which is exact on a flat slope. */
  private static double between(
      Coordinate point, Polygon polygon, ToDoubleFunction<Coordinate> ordinate) {
    Coordinate left = new Coordinate(Double.NEGATIVE_INFINITY, Double.NaN);
    Coordinate right = new Coordinate(Double.POSITIVE_INFINITY, Double.NaN);
    for (Coordinate[] ring : Members.paths(polygon)) {
      for (int i = 1; i < ring.length; i++) {
        Coordinate from = ring[i - 1];
        Coordinate to = ring[i];
        if ((from.y > point.y) != (to.y > point.y)) {
          double share = (point.y - from.y) / (to.y - from.y);
          double start = ordinate.applyAsDouble(from);
          Coordinate crossing =
              new Coordinate(
                  from.x + share * (to.x - from.x),
                  start + share * (ordinate.applyAsDouble(to) - start));
          if (crossing.x <= point.x && crossing.x > left.x) {
            left = crossing;
          } else if (crossing.x > point.x && crossing.x < right.x) {
            right = crossing;
          }
        }
      }
    }
    return left.y + (right.y - left.y) * (point.x - left.x) / (right.x - left.x);
  }

  private static final class WeightedMean {
    private double sum;
    private double weight;

    void add(double value, double itsWeight) {
      sum += value * itsWeight;
      weight += itsWeight;
    }

    double value() {
      return sum / weight;
    }
  }
}
