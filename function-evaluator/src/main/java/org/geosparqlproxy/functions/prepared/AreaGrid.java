package org.geosparqlproxy.functions.prepared;

import org.locationtech.jts.geom.Location;

/**
 * Locates points in a valid polygon or multipolygon, exactly, and mostly with one array read.
 * Immutable.
 *
 * <p>A cell that no edge comes near is wholly inside or outside. From any other cell a ray runs in
 * +x to the first such cell, and the edges that it crosses on the way decide. In each row an edge
 * is listed once, under the last cell that it reaches, so those edges are one slice of an array.
 */
final class AreaGrid {
  private static final int CELLS_PER_SEGMENT = 3;

  /** Cells are this many times flatter than square, since a ray passes along their row. */
  private static final int FLATNESS = 36;

  /** Long edges are listed in many rows: this bounds how many more than one, on average. */
  private static final int ROWS_PER_SEGMENT = 1;

  /** A cell is far larger than any rounding error of the coordinates. */
  private static final double FINEST_CELL = 1e-9;

  private static final int ON_EDGE = -1;

  private final Outline outline;
  private final Box box;
  private final int rows;
  private final int columns;
  private final double rowsPerUnit;
  private final double columnsPerUnit;

  /** The location of each cell. Each row ends with an extra, exterior one. */
  private final byte[] cells;

  private final int[] starts;
  private final int[] segments;

  AreaGrid(Outline outline) {
    this.outline = outline;
    box = outline.box();
    double wanted = (double) CELLS_PER_SEGMENT * outline.segments();
    double flatRows = Math.min(wanted, Math.sqrt(FLATNESS * wanted * box.height() / box.width()));
    double affordableRows = ROWS_PER_SEGMENT * box.height() * outline.segments() / totalRise();
    rows = divisions(Math.min(flatRows, affordableRows), box.minY(), box.maxY());
    columns = divisions(Math.min(wanted / rows, 4 * Math.sqrt(wanted)), box.minX(), box.maxX());
    rowsPerUnit = rows / box.height();
    columnsPerUnit = columns / box.width();
    cells = new byte[rows * (columns + 1)];
    starts = new int[cells.length + 1];

    forEachSpan(
        (segment, first, last) -> {
          starts[last]++;
          for (int cell = first; cell <= last; cell++) {
            cells[cell] = Location.BOUNDARY;
          }
        });
    for (int cell = 1; cell < starts.length; cell++) {
      starts[cell] += starts[cell - 1];
    }
    segments = new int[starts[cells.length]];
    forEachSpan((segment, first, last) -> segments[--starts[last]] = segment);
    for (int row = 0; row < rows; row++) {
      locateClearCells(row);
    }
  }

  /** The {@link Location} of a point. */
  int locate(double x, double y) {
    if (x < box.minX() || x > box.maxX() || y < box.minY() || y > box.maxY()) {
      return Location.EXTERIOR;
    }
    int cell = row(y) * (columns + 1) + column(x);
    return cells[cell] == Location.BOUNDARY ? castRay(cell, x, y) : cells[cell];
  }

  private int castRay(int cell, double x, double y) {
    int clear = cell + 1;
    while (cells[clear] == Location.BOUNDARY) {
      clear++;
    }
    int inside = cells[clear] == Location.INTERIOR ? 1 : 0;
    for (int i = starts[cell], end = starts[clear]; i < end; i++) {
      int crossings = crossings(segments[i], x, y);
      if (crossings == ON_EDGE) {
        return Location.BOUNDARY;
      }
      inside ^= crossings;
    }
    return inside == 1 ? Location.INTERIOR : Location.EXTERIOR;
  }

  private int crossings(int segment, double x, double y) {
    double y1 = outline.y(segment);
    double y2 = outline.y(segment + 1);
    if ((y1 > y) == (y2 > y)) {
      return (y1 == y || y2 == y) && outline.passesThrough(segment, x, y) ? ON_EDGE : 0;
    }
    int side = outline.side(segment, x, y);
    if (side == 0) {
      return ON_EDGE;
    }
    return (side > 0) == (y2 > y1) ? 1 : 0;
  }

  private void locateClearCells(int row) {
    double y = box.minY() + (row + 0.5) / rowsPerUnit;
    int first = row * (columns + 1);
    boolean inside = false;
    for (int cell = first + columns; cell >= first; cell--) {
      if (cells[cell] != Location.BOUNDARY) {
        cells[cell] = (byte) (inside ? Location.INTERIOR : Location.EXTERIOR);
      }
      for (int i = starts[cell]; i < starts[cell + 1]; i++) {
        inside ^= (outline.y(segments[i]) > y) != (outline.y(segments[i] + 1) > y);
      }
    }
  }

  private interface SpanVisitor {
    void visit(int segment, int firstCell, int lastCell);
  }

  /** Visits, for each segment and each row that it is in, a range of cells that holds it there. */
  private void forEachSpan(SpanVisitor visitor) {
    for (int part = 0; part < outline.parts(); part++) {
      for (int segment = outline.firstVertex(part); segment < outline.lastVertex(part); segment++) {
        visitSpans(segment, visitor);
      }
    }
  }

  private void visitSpans(int segment, SpanVisitor visitor) {
    int column1 = column(outline.x(segment));
    int column2 = column(outline.x(segment + 1));
    int row1 = row(outline.y(segment));
    int row2 = row(outline.y(segment + 1));
    for (int row = Math.min(row1, row2); row <= Math.max(row1, row2); row++) {
      int first = Math.min(column1, column2);
      int last = Math.max(column1, column2);
      if (row1 != row2 && last - first > 2) {
        // The margins, of a hundredth of a row and a whole column, absorb rounding.
        int below = column(xAt(segment, box.minY() + (row - 0.01) / rowsPerUnit));
        int above = column(xAt(segment, box.minY() + (row + 1.01) / rowsPerUnit));
        first = Math.max(first, Math.min(below, above) - 1);
        last = Math.min(last, Math.max(below, above) + 1);
      }
      visitor.visit(segment, row * (columns + 1) + first, row * (columns + 1) + last);
    }
  }

  private double xAt(int segment, double y) {
    double share = (y - outline.y(segment)) / (outline.y(segment + 1) - outline.y(segment));
    double run = outline.x(segment + 1) - outline.x(segment);
    return outline.x(segment) + Math.max(0, Math.min(1, share)) * run;
  }

  private double totalRise() {
    double rise = 0;
    for (int part = 0; part < outline.parts(); part++) {
      for (int segment = outline.firstVertex(part); segment < outline.lastVertex(part); segment++) {
        rise += Math.abs(outline.y(segment + 1) - outline.y(segment));
      }
    }
    return rise;
  }

  private static int divisions(double wanted, double min, double max) {
    double finest = (max - min) / (FINEST_CELL * Math.max(Math.abs(min), Math.abs(max)));
    return Math.max(1, (int) Math.min(wanted, finest));
  }

  private int row(double y) {
    return Math.min(rows - 1, (int) ((y - box.minY()) * rowsPerUnit));
  }

  private int column(double x) {
    return Math.min(columns - 1, (int) ((x - box.minX()) * columnsPerUnit));
  }
}
