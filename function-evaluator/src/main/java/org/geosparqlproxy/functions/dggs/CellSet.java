package org.geosparqlproxy.functions.dggs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Cells;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;

/** Cells of one {@link Grid}, at any mix of resolutions, none inside another. */
public final class CellSet implements Cells {
  /** The most cells that a literal, a conversion or an operation may have. */
  public static final int MAX_CELLS = 1_000_000;

  /** How much of some cell a set covers. */
  enum Share {
    NONE,
    /** The set has descendants of the cell, perhaps all of them. */
    DESCENDANTS,
    ALL
  }

  private final Grid grid;
  private final long[] cells;
  private final int finest;
  private volatile long @Nullable [] ancestors;
  private volatile @Nullable Geometry footprint;

  private CellSet(Grid grid, long[] sortedCells) {
    this.grid = grid;
    this.cells = sortedCells;
    this.finest = Arrays.stream(sortedCells).mapToInt(grid::resolution).max().orElse(0);
  }

  /** The given cells, less repeats and those that lie inside another. */
  public static CellSet of(Grid grid, long[] cells) {
    CellSet all = new CellSet(grid, sortedDistinct(Arrays.stream(cells)));
    long[] outermost = Arrays.stream(all.cells).filter(cell -> !all.hasAncestorOf(cell)).toArray();
    checkSize(outermost.length);
    return new CellSet(grid, outermost);
  }

  /** The cells that cover a shape: its own if it has some, else about 64 across it. */
  public static CellSet covering(Shape shape, Grid grid) {
    return own(shape, grid)
        .orElseGet(() -> covering(shape, grid, Covering.resolutionFor(grid, lonLat(shape))));
  }

  /** The cells of one resolution that cover a shape. */
  public static CellSet covering(Shape shape, Grid grid, int resolution) {
    return own(shape, grid)
        .orElseGet(() -> Covering.of(grid, lonLat(shape), resolution, true))
        .atResolution(resolution);
  }

  private static Optional<CellSet> own(Shape shape, Grid grid) {
    return shape.cells().filter(own -> own.grid().equals(grid.iri())).map(CellSet.class::cast);
  }

  private static Geometry lonLat(Shape shape) {
    return shape.in(Crs.CRS84).valid();
  }

  /** Throws {@link GeometryException} if the count is over {@link #MAX_CELLS}. */
  public static void checkSize(double count) {
    if (count > MAX_CELLS) {
      throw new GeometryException(
          Reason.TOO_LARGE,
          "That takes more than %d DGGS cells; use a coarser resolution".formatted(MAX_CELLS));
    }
  }

  public int size() {
    return cells.length;
  }

  /** The cells' names, in a fixed order. */
  public List<String> names() {
    return Arrays.stream(cells).mapToObj(grid::name).toList();
  }

  @Override
  public String grid() {
    return grid.iri();
  }

  @Override
  public Geometry footprint() {
    Geometry known = footprint;
    if (known == null) {
      known = cells.length == 0 ? Geometries.FACTORY.createPolygon() : grid.footprint(this);
      known.getEnvelopeInternal(); // JTS caches it without synchronisation
      footprint = known;
    }
    return known;
  }

  @Override
  public Cells cover(Geometry geometry) {
    if (grid.nestsExactly()) {
      return Covering.of(grid, geometry, finest, false);
    }
    return Covering.of(grid, geometry, finest, true).atResolution(finest);
  }

  @Override
  public IntersectionMatrix relate(Cells other) {
    return new CellPair(grid, this, (CellSet) other).relate();
  }

  @Override
  public Cells overlay(Cells other, int operation) {
    return new CellPair(grid, this, (CellSet) other).overlay(operation);
  }

  @Override
  public long weight() {
    Geometry known = footprint;
    return 64
        + 16L * cells.length
        + 48L * (known == null ? 8L * cells.length : known.getNumPoints());
  }

  int finest() {
    return finest;
  }

  /** In ascending order; not a copy. */
  long[] cells() {
    return cells;
  }

  /** Finer cells give way to their ancestors, and coarser ones to their descendants. */
  CellSet atResolution(int resolution) {
    checkSize(
        Arrays.stream(cells)
            .map(cell -> Math.max(0, resolution - grid.resolution(cell)))
            .mapToDouble(levels -> Math.pow(grid.aperture(), (double) levels))
            .sum());
    return new CellSet(
        grid,
        sortedDistinct(Arrays.stream(cells).mapMulti((cell, out) -> emit(cell, resolution, out))));
  }

  private void emit(long cell, int resolution, LongConsumer out) {
    if (grid.resolution(cell) >= resolution) {
      out.accept(grid.ancestor(cell, resolution));
      return;
    }
    Cancellation.check();
    for (long child : grid.children(cell)) {
      emit(child, resolution, out);
    }
  }

  Share share(long cell) {
    if (Arrays.binarySearch(cells, cell) >= 0 || hasAncestorOf(cell)) {
      return Share.ALL;
    }
    return Arrays.binarySearch(ancestors(), cell) >= 0 ? Share.DESCENDANTS : Share.NONE;
  }

  private boolean hasAncestorOf(long cell) {
    for (int resolution = Math.min(finest, grid.resolution(cell) - 1);
        resolution >= 0;
        resolution--) {
      if (Arrays.binarySearch(cells, grid.ancestor(cell, resolution)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private long[] ancestors() {
    long[] known = ancestors;
    if (known == null) {
      LongStream.Builder all = LongStream.builder();
      for (int level = 0; level < finest; level++) {
        Cancellation.check();
        int resolution = level;
        LongStream finer = Arrays.stream(cells).filter(cell -> grid.resolution(cell) > resolution);
        Arrays.stream(sortedDistinct(finer.map(cell -> grid.ancestor(cell, resolution))))
            .forEach(all);
      }
      known = sortedDistinct(all.build());
      ancestors = known;
    }
    return known;
  }

  /** {@code LongStream.distinct} would box every value. */
  private static long[] sortedDistinct(LongStream values) {
    long[] sorted = values.sorted().toArray();
    int kept = 0;
    for (long value : sorted) {
      if (kept == 0 || sorted[kept - 1] != value) {
        sorted[kept++] = value;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }

  @Override
  public String toString() {
    return cells.length + " cells of <" + grid() + ">";
  }
}
