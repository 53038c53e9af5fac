package org.geosparqlproxy.functions.construction;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Puts Z and M back where JTS, which works in two dimensions, has lost them. */
final class ExtraOrdinates {
  private ExtraOrdinates() {}

  /**
   * Gives each vertex of a result the Z and M of the nearest place on an edge of the sources that
   * have them, which for a vertex of a source is its own.
   */
  static Geometry restore(Geometry result, List<Shape> sources) {
    List<Geometry> withZ = geometries(sources, Shape::hasZ);
    List<Geometry> withM = geometries(sources, Shape::hasM);
    if (withZ.isEmpty() && withM.isEmpty()) {
      return result;
    }
    Edges heights = new Edges(withZ);
    Edges measures = new Edges(withM);
    return assign(
        result,
        Ordinates.of(!withZ.isEmpty(), !withM.isEmpty()),
        point -> valueAt(point, heights, Coordinate::getZ),
        point -> valueAt(point, measures, Coordinate::getM));
  }

  /** A copy of a geometry with the given ordinates, computed for each vertex. */
  static Geometry assign(
      Geometry geometry,
      Ordinates ordinates,
      ToDoubleFunction<Coordinate> z,
      ToDoubleFunction<Coordinate> m) {
    return Geometries.map(geometry, vertices -> assign(vertices, ordinates, z, m));
  }

  private static CoordinateSequence assign(
      CoordinateSequence vertices,
      Ordinates ordinates,
      ToDoubleFunction<Coordinate> z,
      ToDoubleFunction<Coordinate> m) {
    double[] values = new double[vertices.size() * ordinates.count()];
    int at = 0;
    for (Coordinate point : vertices.toCoordinateArray()) {
      Cancellation.check();
      values[at++] = point.x;
      values[at++] = point.y;
      if (ordinates.hasZ()) {
        values[at++] = z.applyAsDouble(point);
      }
      if (ordinates.hasM()) {
        values[at++] = m.applyAsDouble(point);
      }
    }
    return Geometries.vertices(values, ordinates);
  }

  private static List<Geometry> geometries(List<Shape> sources, Predicate<Shape> wanted) {
    return sources.stream().filter(wanted).map(Shape::geometry).filter(g -> !g.isEmpty()).toList();
  }

  private static double valueAt(
      Coordinate point, Edges edges, ToDoubleFunction<Coordinate> ordinate) {
    LineSegment edge = edges.nearest(point);
    double from = ordinate.applyAsDouble(edge.p0);
    double to = ordinate.applyAsDouble(edge.p1);
    double share = edge.p0.equals2D(edge.p1) ? 0 : edge.segmentFraction(point);
    return share == 1 ? to : from + share * (to - from);
  }
}
