package org.geosparqlproxy.functions.dggs;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.geom.util.PointExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;

/**
 * Finds the cells that cover a geometry: the one that holds each point, all that a line meets, and
 * all whose interior meets a polygon's. A coarser cell stands for descendants that are all inside.
 */
final class Covering {
  private static final int CELLS_ACROSS = 64;
  private static final double[] TURNS = {0, -360, 360};

  /** At most this many cells have a reach that holds one given point. */
  private static final int REACH_OVERLAP = 4;

  private final Grid grid;
  private final int resolution;
  private final boolean countDescendants;
  private final LongStream.Builder found = LongStream.builder();
  private double count;

  private Covering(Grid grid, int resolution, boolean countDescendants) {
    this.grid = grid;
    this.resolution = resolution;
    this.countDescendants = countDescendants;
  }

  /**
   * Covers a valid CRS84 geometry.
   *
   * @param countDescendants whether the limit applies to the cells at full resolution
   */
  static CellSet of(Grid grid, Geometry geometry, int resolution, boolean countDescendants) {
    Envelope extent = geometry.getEnvelopeInternal();
    if (!extent.isNull() && !new Envelope(-540, 540, -90, 90).covers(extent)) {
      throw new GeometryException(
          Reason.OUT_OF_RANGE,
          "The geometry is not in longitude and latitude, so it has no cells; check its CRS and axis order");
    }
    Covering covering = new Covering(grid, resolution, countDescendants);
    for (Coordinate point : parts(PointExtracter.getPoints(geometry)).getCoordinates()) {
      covering.add(grid.cellAt(Math.IEEEremainder(point.x, 360), point.y, resolution));
    }
    covering.addEachTurn(parts(LineStringExtracter.getLines(geometry)));
    covering.addEachTurn(parts(PolygonExtracter.getPolygons(geometry)));
    return CellSet.of(grid, covering.found.build().toArray());
  }

  /** The finest resolution for points; otherwise one with about 64 cells across the geometry. */
  static int resolutionFor(Grid grid, Geometry geometry) {
    double extent = geometry.getDimension() == 0 ? 0 : geometry.getEnvelopeInternal().maxExtent();
    int resolution = Grid.MAX_RESOLUTION;
    while (resolution > 0 && grid.width(resolution) * CELLS_ACROSS < extent) {
      resolution--;
    }
    return resolution;
  }

  private static Geometry parts(List<?> extracted) {
    return Geometries.narrowestCollection(extracted.stream().map(Geometry.class::cast).toList());
  }

  /** What overhangs the antimeridian is covered where it belongs. */
  private void addEachTurn(Geometry geometry) {
    Envelope extent = geometry.getEnvelopeInternal();
    if (extent.isNull()) {
      return;
    }
    descend(geometry);
    if (extent.getMaxX() > 180) {
      descend(AffineTransformation.translationInstance(-360, 0).transform(geometry));
    }
    if (extent.getMinX() < -180) {
      descend(AffineTransformation.translationInstance(360, 0).transform(geometry));
    }
  }

  /** One resolution at a time, so that a hopeless request shows long before it is worked out. */
  private void descend(Geometry geometry) {
    RelateNG prepared = RelateNG.prepare(geometry);
    boolean area = geometry.getDimension() == 2;
    long[] cells = grid.roots();
    for (int level = 0; level <= resolution; level++) {
      LongStream.Builder undecided = LongStream.builder();
      for (long cell : cells) {
        Cancellation.check();
        Envelope reach = grid.reach(cell);
        if (!mayMeet(prepared, reach)) {
          continue;
        }
        if (area && prepared.evaluate(FACTORY.toGeometry(reach), RelatePredicate.covers())) {
          add(cell);
        } else if (level < resolution) {
          undecided.add(cell);
        } else if (prepared.evaluate(
            grid.outline(cell),
            area ? RelatePredicate.matches("T********") : RelatePredicate.intersects())) {
          add(cell);
        }
      }
      long[] edge = undecided.build().toArray();
      // The cells along a line multiply by the root of the aperture at each level.
      double alongLines = (double) edge.length / REACH_OVERLAP - geometry.getNumGeometries();
      CellSet.checkSize(alongLines * Math.pow(grid.aperture(), (resolution - level) / 2.0));
      CellSet.checkSize((double) edge.length / REACH_OVERLAP);
      cells = Arrays.stream(edge).flatMap(cell -> Arrays.stream(grid.children(cell))).toArray();
    }
  }

  private static boolean mayMeet(RelateNG prepared, Envelope reach) {
    for (double turn : TURNS) {
      Envelope box = new Envelope(reach);
      box.translate(turn, 0);
      if (box.getMinX() < 180
          && box.getMaxX() > -180
          && prepared.evaluate(FACTORY.toGeometry(box), RelatePredicate.intersects())) {
        return true;
      }
    }
    return false;
  }

  private void add(long cell) {
    count += countDescendants ? Math.pow(grid.aperture(), resolution - grid.resolution(cell)) : 1;
    CellSet.checkSize(count);
    found.add(cell);
  }
}
