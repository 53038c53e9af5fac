package org.geosparqlproxy.functions.dggs;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import com.uber.h3core.util.LatLng;
import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;

/** Draws H3 cells in CRS84. Their edges are great circles. */
final class H3Footprint {
  /** About 0.1 mm. Two cells compute a shared corner apart, and must end up with the same one. */
  private static final PrecisionModel PRECISION = new PrecisionModel(1e9);

  private static final Geometry WORLD = FACTORY.toGeometry(new Envelope(-180, 180, -90, 90));
  private static final double LONGEST_STEP_DEGREES = 0.5;
  private static final int MAX_HALVINGS = 16;
  private static final int BATCH = 4096;

  private H3Footprint() {}

  /** The cells are sorted, so each batch is compact and most of its edges cancel out. */
  static Geometry union(Grid grid, long[] cells) {
    List<Geometry> merged = new ArrayList<>();
    List<Geometry> batch = new ArrayList<>();
    for (int i = 0; i < cells.length; i++) {
      Cancellation.check();
      batch.addAll(Geometries.members(grid.outline(cells[i])));
      if (batch.size() >= BATCH || i == cells.length - 1) {
        merged.addAll(Geometries.members(merge(batch)));
        batch.clear();
      }
    }
    return merge(merged).norm();
  }

  private static Geometry merge(List<Geometry> polygons) {
    if (polygons.size() == 1) {
      return polygons.get(0);
    }
    Geometry all = Geometries.collection(polygons);
    try {
      Geometry merged = CoverageUnion.union(all);
      return merged.isValid() ? merged : UnaryUnionNG.union(all, PRECISION);
    } catch (TopologyException e) {
      return UnaryUnionNG.union(all, PRECISION); // a shared corner was rounded two ways
    }
  }

  static Geometry outline(List<LatLng> corners) {
    CoordinateList ring = new CoordinateList();
    lineTo(ring, corners.get(0));
    for (int i = 0; i < corners.size(); i++) {
      arc(ring, corners.get(i), corners.get((i + 1) % corners.size()), 0);
    }
    Coordinate first = ring.getCoordinate(0);
    Coordinate last = ring.getCoordinate(ring.size() - 1);
    if (Math.abs(last.x - first.x) > 180) { // it went round a pole
      ring.add(new Coordinate(last.x, Math.copySign(90, last.y)), false);
      ring.add(new Coordinate(first.x, Math.copySign(90, last.y)), false);
    }
    ring.closeRing();
    Polygon unwrapped = FACTORY.createPolygon(ring.toCoordinateArray());
    return WORLD.getEnvelopeInternal().covers(unwrapped.getEnvelopeInternal())
        ? unwrapped
        : wrap(unwrapped);
  }

  private static void arc(CoordinateList ring, LatLng from, LatLng to, int halvings) {
    double span =
        Math.max(Math.abs(Math.IEEEremainder(to.lng - from.lng, 360)), Math.abs(to.lat - from.lat));
    if (span <= LONGEST_STEP_DEGREES || halvings == MAX_HALVINGS) {
      lineTo(ring, to);
      return;
    }
    LatLng middle = Direction.of(from).midway(Direction.of(to));
    arc(ring, from, middle, halvings + 1);
    arc(ring, middle, to, halvings + 1);
  }

  /** Longitudes run on past 180 degrees rather than jump. */
  private static void lineTo(CoordinateList ring, LatLng place) {
    double previous = ring.isEmpty() ? place.lng : ring.getCoordinate(ring.size() - 1).x;
    double longitude = place.lng + 360 * Math.rint((previous - place.lng) / 360);
    ring.add(
        new Coordinate(PRECISION.makePrecise(longitude), PRECISION.makePrecise(place.lat)), false);
  }

  private static Geometry wrap(Polygon unwrapped) {
    List<Geometry> parts = new ArrayList<>();
    for (int turn = -360; turn <= 360; turn += 360) {
      Geometry moved = AffineTransformation.translationInstance(turn, 0).transform(unwrapped);
      Geometries.members(OverlayNG.overlay(moved, WORLD, OverlayNG.INTERSECTION, PRECISION))
          .stream()
          .filter(part -> part instanceof Polygon && !part.isEmpty())
          .forEach(parts::add);
    }
    return UnaryUnionNG.union(Geometries.collection(parts), PRECISION);
  }
}
