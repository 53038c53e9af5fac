package org.geosparqlproxy.functions.distance;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.prepared.Box;

/**
 * Measures in one CRS: coordinates as written go in, metres come out. Immutable. It is public for
 * the index, which needs its bounds; others use {@link Distances}.
 */
public abstract sealed class Ruler permits PlaneRuler, EllipsoidRuler {
  /** A class of its own, so that initialising this one needs no subclass. */
  private static final class Known {
    static final Ruler CRS84 = new EllipsoidRuler(Crs.CRS84);
    static final LoadingCache<Crs, Ruler> OTHERS =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(256)
            .build(crs -> crs.isGeographic() ? new EllipsoidRuler(crs) : new PlaneRuler(crs));

    private Known() {}
  }

  Ruler() {}

  /**
   * The ruler of a CRS.
   *
   * @throws GeometryException unless the CRS is a known geographic or projected one
   */
  public static Ruler of(Crs crs) {
    return crs.equals(Crs.CRS84) ? Known.CRS84 : Known.OTHERS.get(crs);
  }

  /** The coordinates that can be measured. */
  public abstract Box range();

  /** Throws {@link GeometryException} unless the box is in {@link #range}. */
  public abstract void requireInRange(Box box);

  /** The distance between two points. */
  public abstract double between(double x1, double y1, double x2, double y2);

  /** Whether {@link #between} is at most the limit. */
  public boolean isWithin(double x1, double y1, double x2, double y2, double limit) {
    return between(x1, y1, x2, y2) <= limit;
  }

  /** A cheap bound: no point of one box is nearer than this to a point of the other. */
  public abstract double lowerBound(Box a, Box b);

  /**
   * Boxes that hold every point in range that is at most so far from the given box. There are
   * several if longitudes wrap round.
   */
  public abstract List<Box> around(Box box, double metres);

  /** Whether a dearer bound than {@link #lowerBound} shows the boxes to be over the limit apart. */
  abstract boolean areFarther(Box a, Box b, double limit);

  /** Whether {@link #toEdge} can take the edge whole. */
  abstract boolean isShort(Edge edge);

  /** The distance from a point to a short edge. */
  abstract double toEdge(double x, double y, Edge edge);

  /** The moves, as x and y, that put the second box over the first and change no place. */
  abstract List<double[]> wraps(Box a, Box b);

  /** Lowers a bound by more than the rounding errors in it and in any distance. */
  static double safelyBelow(double metres) {
    return metres * (1 - 1e-9) - 1e-5;
  }

  static double safelyAbove(double metres) {
    return metres * (1 + 1e-9) + 1e-5;
  }

  static double gap(double minA, double maxA, double minB, double maxB) {
    return Math.max(0, Math.max(minA - maxB, minB - maxA));
  }
}
