package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/**
 * Wears the convex hull away, one triangle of the vertices' Delaunay triangulation at a time and
 * longest outer side first. JTS's concave hull covers only the vertices; this one also keeps every
 * triangle that a line or an area of the input enters, and so covers all of it.
 */
final class ConcaveHull {
  private final Edges input;
  private final LineIntersector intersector = new RobustLineIntersector();

  /** For each directed side, the third corner of the triangle on its left. */
  private final Map<LineSegment, Coordinate> apexes = new LinkedHashMap<>();

  /** For each vertex on the hull, the next one anticlockwise. */
  private final Map<Coordinate, Coordinate> border = new LinkedHashMap<>();

  private ConcaveHull(Geometry geometry) {
    input = new Edges(List.of(geometry));
    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(geometry);
    for (Object triangle : builder.getSubdivision().getTriangleCoordinates(false)) {
      Coordinate[] corners = (Coordinate[]) triangle;
      for (int i = 0; i < 3; i++) {
        apexes.put(new LineSegment(corners[i], corners[(i + 1) % 3]), corners[(i + 2) % 3]);
      }
    }
    for (LineSegment side : apexes.keySet()) {
      if (!apexes.containsKey(new LineSegment(side.p1, side.p0))) {
        border.put(side.p0, side.p1);
      }
    }
  }

  /**
   * The hull, without holes. Outer sides are worn down to a length that lies {@code ratio} of the
   * way from the triangulation's shortest side to its longest.
   */
  static Geometry of(Geometry geometry, double ratio) {
    Geometry convex = geometry.convexHull();
    if (ratio >= 1 || !(convex instanceof Polygon)) {
      return convex;
    }
    ConcaveHull hull = new ConcaveHull(geometry);
    // Nearly collinear vertices can defeat the triangulation; the convex hull is never wrong.
    Polygon triangulated = hull.polygon();
    if (!triangulated.isValid() || !triangulated.covers(convex)) {
      return convex;
    }
    hull.wear(ratio);
    return hull.polygon();
  }

  private void wear(double ratio) {
    PriorityQueue<LineSegment> longestFirst =
        new PriorityQueue<>(Comparator.comparingDouble(LineSegment::getLength).reversed());
    border.forEach((from, to) -> longestFirst.add(new LineSegment(from, to)));
    DoubleSummaryStatistics lengths =
        apexes.keySet().stream().mapToDouble(LineSegment::getLength).summaryStatistics();
    double longest = lengths.getMin() + ratio * (lengths.getMax() - lengths.getMin());
    while (!longestFirst.isEmpty() && longestFirst.peek().getLength() > longest) {
      Cancellation.check();
      LineSegment side = longestFirst.remove();
      Coordinate apex = apexes.get(side);
      // An apex that is on the hull already would pinch it in two.
      if (apex != null && !border.containsKey(apex) && isClear(side, apex)) {
        border.put(side.p0, apex);
        border.put(apex, side.p1);
        longestFirst.add(new LineSegment(side.p0, apex));
        longestFirst.add(new LineSegment(apex, side.p1));
      }
    }
  }

  /** Empty if the border does not close. */
  private Polygon polygon() {
    Map<Coordinate, Coordinate> unvisited = new HashMap<>(border);
    List<Coordinate> ring = new ArrayList<>();
    Coordinate here = border.keySet().stream().findFirst().orElse(null);
    for (; here != null; here = unvisited.remove(here)) {
      ring.add(here);
    }
    return ring.size() > 3 && ring.get(0).equals2D(ring.get(ring.size() - 1))
        ? Geometries.FACTORY.createPolygon(ring.toArray(Coordinate[]::new))
        : Geometries.FACTORY.createPolygon();
  }

  /** No vertex lies within a triangle, so the input can only run along it or across a side. */
  private boolean isClear(LineSegment side, Coordinate apex) {
    Envelope box = new Envelope(side.p0, side.p1);
    box.expandToInclude(apex);
    return !input.any(
        box,
        edge ->
            runsAlong(edge, side) || crosses(edge, side.p0, apex) || crosses(edge, side.p1, apex));
  }

  private boolean runsAlong(LineSegment edge, LineSegment side) {
    intersector.computeIntersection(edge.p0, edge.p1, side.p0, side.p1);
    return !edge.p0.equals2D(edge.p1)
        && intersector.getIntersectionNum() == LineIntersector.COLLINEAR_INTERSECTION;
  }

  private boolean crosses(LineSegment edge, Coordinate from, Coordinate to) {
    intersector.computeIntersection(edge.p0, edge.p1, from, to);
    return intersector.isProper();
  }
}
