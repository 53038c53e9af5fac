package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** An index of the edges of some geometries. A point counts as an edge of no length. */
final class Edges {
  private final STRtree index = new STRtree();

  /** An edge, and the place in the list of the geometry that it came from. */
  record Edge(LineSegment segment, int source) {}

  Edges(List<Geometry> geometries) {
    for (int source = 0; source < geometries.size(); source++) {
      for (Coordinate[] path : Members.paths(geometries.get(source))) {
        for (int i = Math.min(1, path.length - 1); i < path.length; i++) {
          LineSegment segment = new LineSegment(path[Math.max(0, i - 1)], path[i]);
          index.insert(new Envelope(segment.p0, segment.p1), new Edge(segment, source));
        }
      }
    }
  }

  /** Whether the test holds for any edge whose box meets this one. */
  boolean any(Envelope box, Predicate<LineSegment> test) {
    return within(box).stream().anyMatch(edge -> test.test(edge.segment()));
  }

  /**
   * The edge nearest to a point; there must be one. Of the edges that pass through the point, but
   * for rounding, the earliest geometry's wins.
   */
  LineSegment nearest(Coordinate point) {
    double rounding = 64 * Math.ulp(Math.max(1, Math.abs(point.x) + Math.abs(point.y)));
    Envelope box = new Envelope(point);
    box.expandBy(rounding);
    Edge best = null;
    for (Edge edge : within(box)) {
      if (edge.segment().distance(point) <= rounding
          && (best == null || edge.source() < best.source())) {
        best = edge;
      }
    }
    if (best == null) {
      best =
          (Edge)
              index.nearestNeighbour(
                  new Envelope(point),
                  point,
                  (a, b) ->
                      ((Edge) (a.getItem() instanceof Edge ? a : b).getItem())
                          .segment()
                          .distance(point));
    }
    return best.segment();
  }

  private List<Edge> within(Envelope box) {
    List<Edge> found = new ArrayList<>();
    index.query(box, edge -> found.add((Edge) edge));
    return found;
  }
}
