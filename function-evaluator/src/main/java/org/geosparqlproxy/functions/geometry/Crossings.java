package org.geosparqlproxy.functions.geometry;

import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/**
 * Bounds the work of an overlay before it starts. A small literal can have millions of crossing
 * edges; each crossing costs JTS about a kilobyte, and it cannot be interrupted.
 */
public final class Crossings {
  private static final int MAX_CROSSINGS = 250_000;

  /** Fewer edges than this cannot cross that often. */
  private static final int SAFE_VERTICES = (int) Math.sqrt(2.0 * MAX_CROSSINGS);

  private Crossings() {}

  /** Throws {@link GeometryException} if the geometries' edges, taken together, cross too often. */
  public static void bound(Geometry... geometries) {
    Geometry all = Geometries.collection(List.of(geometries));
    if (all.getNumPoints() <= SAFE_VERTICES) {
      return;
    }
    List<SegmentString> paths = new ArrayList<>();
    GeometryComponentFilter collect =
        part -> {
          if (part instanceof LineString && !part.isEmpty()) {
            paths.add(new BasicSegmentString(part.getCoordinates(), null));
          }
        };
    all.apply(collect);
    new MCIndexNoder(new Counter()).computeNodes(paths);
  }

  private static final class Counter implements SegmentIntersector {
    private final LineIntersector intersector = new RobustLineIntersector();
    private int crossings;

    @Override
    public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
      Cancellation.check();
      intersector.computeIntersection(
          a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(j), b.getCoordinate(j + 1));
      if (intersector.isProper() && ++crossings > MAX_CROSSINGS) {
        throw new GeometryException(
            Reason.TOO_LARGE,
            "The edges cross more than %d times; use geof:simplify first, or work in parts"
                .formatted(MAX_CROSSINGS));
      }
    }

    @Override
    public boolean isDone() {
      return false;
    }
  }
}
