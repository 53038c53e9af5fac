package org.geosparqlproxy.functions.dggs;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Draws AusPIX cells in CRS84. Cells are merged on their face, where every corner is a whole number
 * and so nothing is rounded. A polar face is then cut along its diagonals into four triangles, each
 * a quarter of the cap; one of those cuts is the antimeridian.
 */
final class AusPixFootprint {
  /** A face runs from minus this to plus this, so the finest cell is two units wide. */
  private static final int HALF = AusPixCell.side(Grid.MAX_RESOLUTION);

  /** A quarter of a polar face, turned so that x runs east and y away from the pole. */
  private static final Polygon QUARTER =
      FACTORY.createPolygon(
          new Coordinate[] {
            new Coordinate(0, 0),
            new Coordinate(HALF, HALF),
            new Coordinate(-HALF, HALF),
            new Coordinate(0, 0)
          });

  /** How far a drawn edge may stray from a curved one, as a share of the finest cell's width. */
  private static final double CURVE_TOLERANCE = 1e-4;

  private static final int MAX_HALVINGS = 10;

  private final List<Geometry> pieces = new ArrayList<>();
  private final double tolerance;

  private AusPixFootprint(int finest) {
    this.tolerance = CURVE_TOLERANCE * 2 * HALF / AusPixCell.side(finest);
  }

  static Geometry of(AusPixCell cell) {
    AusPixFootprint footprint = new AusPixFootprint(cell.resolution());
    footprint.addFace(cell.face(), square(cell));
    return footprint.merged();
  }

  static Geometry of(Grid grid, CellSet cells) {
    AusPixFootprint footprint = new AusPixFootprint(cells.finest());
    for (long root : grid.roots()) {
      Region region = within(grid, cells, root);
      if (!region.squares.isEmpty()) {
        footprint.addFace(AusPixCell.of(root).face(), region.squares);
      }
    }
    return footprint.merged();
  }

  private record Region(Geometry squares, boolean whole) {}

  private static Region within(Grid grid, CellSet cells, long cell) {
    Cancellation.check();
    CellSet.Share share = cells.share(cell);
    if (share == CellSet.Share.NONE) {
      return new Region(FACTORY.createPolygon(), false);
    }
    List<Geometry> parts = new ArrayList<>();
    boolean whole = true;
    if (share == CellSet.Share.DESCENDANTS) {
      for (long child : grid.children(cell)) {
        Region region = within(grid, cells, child);
        whole &= region.whole;
        if (!region.squares.isEmpty()) {
          parts.add(region.squares);
        }
      }
    }
    return new Region(whole ? square(AusPixCell.of(cell)) : union(parts), whole);
  }

  private static Geometry union(List<Geometry> parts) {
    return parts.size() == 1 ? parts.get(0) : OverlayNGRobust.union(parts);
  }

  private static Geometry square(AusPixCell cell) {
    double width = 2.0 * AusPixCell.side(Grid.MAX_RESOLUTION - cell.resolution());
    double left = cell.column() * width - HALF;
    double top = HALF - cell.row() * width;
    return FACTORY.toGeometry(new Envelope(left, left + width, top - width, top));
  }

  private void addFace(int face, Geometry squares) {
    if (face != AusPixCell.NORTH && face != AusPixCell.SOUTH) {
      pieces.add(Geometries.map(squares, ring -> equatorialRing(ring, face - 1)));
      return;
    }
    int up = face == AusPixCell.NORTH ? 1 : -1;
    int[][] turns = {{1, 0, 0, -up}, {0, up, 1, 0}, {-1, 0, 0, up}, {0, -up, -1, 0}};
    for (int quarter = 0; quarter < 4; quarter++) {
      int[] turn = turns[quarter];
      Geometry turned =
          new AffineTransformation(turn[0], turn[1], 0, turn[2], turn[3], 0).transform(squares);
      for (Geometry part : Geometries.members(inQuarter(turned))) {
        if (part instanceof Polygon && !part.isEmpty()) {
          addPolar(part, quarter, up);
        }
      }
    }
  }

  private static Geometry inQuarter(Geometry turned) {
    Envelope box = turned.getEnvelopeInternal();
    if (box.getMinY() >= Math.max(-box.getMinX(), box.getMaxX())) {
      return turned;
    }
    return box.getMaxY() <= Math.max(0, Math.max(box.getMinX(), -box.getMaxX()))
        ? FACTORY.createPolygon()
        : OverlayNGRobust.overlay(turned, QUARTER, OverlayNG.INTERSECTION);
  }

  private void addPolar(Geometry part, int quarter, int sign) {
    Geometry piece = Geometries.map(part, ring -> polarRing(ring, quarter, sign));
    // A very long curve may be drawn across a very small cell beside it.
    pieces.add(part.getNumPoints() <= 5 || piece.isValid() ? piece : GeometryFixer.fix(piece));
  }

  private Geometry merged() {
    return union(pieces).norm();
  }

  private static CoordinateSequence equatorialRing(CoordinateSequence ring, int quarter) {
    CoordinateList out = new CoordinateList();
    for (int i = 0; i < ring.size(); i++) {
      lineTo(
          out,
          AusPixProjection.longitude(quarter, ring.getX(i) / HALF),
          AusPixProjection.equatorialLatitude(ring.getY(i) / HALF));
    }
    return FACTORY.getCoordinateSequenceFactory().create(out.toCoordinateArray());
  }

  private CoordinateSequence polarRing(CoordinateSequence ring, int quarter, int sign) {
    CoordinateList out = new CoordinateList();
    for (int i = 1; i < ring.size(); i++) {
      Cancellation.check();
      Coordinate from = ring.getCoordinate(i - 1);
      Coordinate to = ring.getCoordinate(i);
      // Only diagonals reach the pole, which becomes an edge between their two meridians.
      polarTo(out, quarter, sign, from.y == 0 ? to.x / to.y : from.x / from.y, from.y);
      if (from.x == to.x) {
        curve(out, quarter, sign, from.x, from.y, to.y, 0);
      }
      polarTo(out, quarter, sign, to.y == 0 ? from.x / from.y : to.x / to.y, to.y);
    }
    lineTo(out, out.getCoordinate(0).x, out.getCoordinate(0).y);
    return FACTORY.getCoordinateSequenceFactory().create(out.toCoordinateArray());
  }

  /** Adds the inner vertices of an edge that runs towards the pole but misses it. */
  private void curve(
      CoordinateList out, int quarter, int sign, double x, double from, double to, int halvings) {
    double span = (to - from) / Math.min(from, to);
    if (halvings < MAX_HALVINGS && Math.abs(x) * span * span / 4 > tolerance) {
      double middle = (from + to) / 2;
      curve(out, quarter, sign, x, from, middle, halvings + 1);
      polarTo(out, quarter, sign, x / middle, middle);
      curve(out, quarter, sign, x, middle, to, halvings + 1);
    }
  }

  private static void polarTo(CoordinateList out, int quarter, int sign, double along, double y) {
    lineTo(
        out,
        AusPixProjection.longitude(quarter, along),
        sign * AusPixProjection.polarLatitude(y / HALF));
  }

  /** A parallel gets a vertex at each whole degree, since measures take edges to be geodesics. */
  private static void lineTo(CoordinateList out, double longitude, double latitude) {
    if (!out.isEmpty() && out.getCoordinate(out.size() - 1).y == latitude) {
      double last = out.getCoordinate(out.size() - 1).x;
      int step = longitude > last ? 1 : -1;
      for (double degree = step * (Math.floor(step * last) + 1);
          step * degree < step * longitude;
          degree += step) {
        out.add(new Coordinate(degree, latitude), false);
      }
    }
    out.add(new Coordinate(longitude, latitude), false);
  }
}
