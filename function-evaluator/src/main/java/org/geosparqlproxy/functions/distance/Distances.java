package org.geosparqlproxy.functions.distance;

import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.Alignment;
import org.geosparqlproxy.functions.prepared.Box;
import org.geosparqlproxy.functions.relation.Criterion;
import org.geosparqlproxy.functions.relation.Relation;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * The shortest distance between two shapes, in the first one's CRS: along geodesics of its
 * ellipsoid if it is geographic, and in its plane if it is projected. Edges are straight in that
 * CRS's coordinates. Z and M play no part, and shapes that intersect are 0 apart.
 */
public final class Distances {
  private static final Criterion INTERSECTS = Relation.SF_INTERSECTS.criterion();

  private Distances() {}

  /**
   * The distance in metres.
   *
   * @throws GeometryException if a shape is empty, a CRS is unknown, the transformation fails, a
   *     latitude is beyond 90 degrees or a longitude beyond 360
   */
  public static double metres(Shape a, Shape b) {
    Ruler ruler = Ruler.of(a.crs());
    Shape second = Alignment.of(a, b);
    Box boxA = measurableBox(ruler, a);
    Box boxB = measurableBox(ruler, second);
    if (a.geometry() instanceof Point && second.geometry() instanceof Point) {
      return ruler.between(boxA.minX(), boxA.minY(), boxB.minX(), boxB.minY());
    }
    return intersect(ruler, a, boxA, second, boxB) ? 0 : GapSearch.least(ruler, a, second);
  }

  /** Exactly {@code metres(a, b) <= limit}, errors included, and usually much faster. */
  public static boolean within(Shape a, Shape b, double limit) {
    Ruler ruler = Ruler.of(a.crs());
    Shape second = Alignment.of(a, b);
    Box boxA = measurableBox(ruler, a);
    Box boxB = measurableBox(ruler, second);
    if (a.geometry() instanceof Point && second.geometry() instanceof Point) {
      return ruler.isWithin(boxA.minX(), boxA.minY(), boxB.minX(), boxB.minY(), limit);
    }
    return limit >= 0
        && ruler.lowerBound(boxA, boxB) <= limit
        && (intersect(ruler, a, boxA, second, boxB) || GapSearch.isWithin(ruler, a, second, limit));
  }

  private static Box measurableBox(Ruler ruler, Shape shape) {
    if (shape.geometry().isEmpty()) {
      throw new GeometryException(
          Reason.BAD_ARGUMENT,
          "An empty geometry has no distance to anything; leave such rows out with geof:isEmpty");
    }
    Box box = Box.of(shape.geometry().getEnvelopeInternal());
    ruler.requireInRange(box);
    return box;
  }

  private static boolean intersect(Ruler ruler, Shape a, Box boxA, Shape b, Box boxB) {
    if (INTERSECTS.holdsAsDrawn(a, b)) {
      return true;
    }
    // Longitude 190 is longitude -170. The smaller shape is the cheaper one to move.
    boolean moveB = b.geometry().getNumPoints() <= a.geometry().getNumPoints();
    for (double[] move : moveB ? ruler.wraps(boxA, boxB) : ruler.wraps(boxB, boxA)) {
      Geometry moved = Geometries.map((moveB ? b : a).geometry(), old -> moved(old, move));
      if (INTERSECTS.holdsAsDrawn(moveB ? a : b, Shape.of(moved, a.crs(), Format.WKT))) {
        return true;
      }
    }
    return false;
  }

  private static CoordinateSequence moved(CoordinateSequence vertices, double[] move) {
    double[] values = new double[2 * vertices.size()];
    for (int i = 0; i < vertices.size(); i++) {
      values[2 * i] = vertices.getX(i) + move[0];
      values[2 * i + 1] = vertices.getY(i) + move[1];
    }
    return Geometries.vertices(values, Ordinates.XY);
  }
}
