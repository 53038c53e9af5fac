package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Unites valid polygons that meet along identical edges, by dropping those edges.
 *
 * <p>It needs no promise that the input is such a coverage. With interiors on the left, the winding
 * number of all the rings about a point is the count of the polygons that hold it, and dropping a
 * pair of opposite edges changes no winding number. If the remaining edges form a valid
 * multipolygon with its interior on the left, their winding number is 1 inside it and 0 outside, so
 * it is exactly the union. Otherwise there is no answer, and the caller must overlay.
 */
final class CoverageUnion {
  private CoverageUnion() {}

  /** The union of valid, non-empty polygons; empty if they overlap or meet along unequal edges. */
  static Optional<Geometry> of(List<Polygon> polygons, GeometryFactory factory) {
    DirectedEdges edges =
        new DirectedEdges(polygons.stream().mapToInt(Polygon::getNumPoints).sum());
    for (Polygon polygon : polygons) {
      Cancellation.check();
      edges.add(polygon);
    }
    List<Shell> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (Coordinate[] loop : edges.loops()) {
      LinearRing ring = factory.createLinearRing(loop);
      if (Orientation.isCCW(loop)) {
        shells.add(new Shell(ring));
      } else {
        holes.add(ring);
      }
    }
    if (!placeHoles(holes, shells)) {
      return Optional.empty();
    }
    Geometry union = factory.buildGeometry(shells.stream().map(Shell::polygon).toList());
    return union.isValid() ? Optional.of(union) : Optional.empty();
  }

  /** Gives each hole to the innermost shell around it; false if there is none. */
  private static boolean placeHoles(List<LinearRing> holes, List<Shell> shells) {
    if (holes.isEmpty()) {
      return true;
    }
    STRtree index = new STRtree();
    shells.forEach(shell -> index.insert(shell.ring.getEnvelopeInternal(), shell));
    for (LinearRing hole : holes) {
      Cancellation.check();
      Shell owner = null;
      for (Object candidate : index.query(hole.getEnvelopeInternal())) {
        Shell shell = (Shell) candidate;
        if (shell.surrounds(hole) && (owner == null || owner.surrounds(shell.ring))) {
          owner = shell;
        }
      }
      if (owner == null) {
        return false;
      }
      owner.holes.add(hole);
    }
    return true;
  }

  private static final class Shell {
    private final LinearRing ring;
    private final PointOnGeometryLocator locator;
    private final List<LinearRing> holes = new ArrayList<>();

    Shell(LinearRing ring) {
      this.ring = ring;
      this.locator = new IndexedPointInAreaLocator(ring);
    }

    boolean surrounds(LinearRing other) {
      if (ring.getEnvelopeInternal().covers(other.getEnvelopeInternal())) {
        for (Coordinate vertex : other.getCoordinates()) {
          int location = locator.locate(vertex);
          if (location != Location.BOUNDARY) {
            return location == Location.INTERIOR;
          }
        }
      }
      return false;
    }

    Polygon polygon() {
      return ring.getFactory().createPolygon(ring, holes.toArray(LinearRing[]::new));
    }
  }
}
