package org.geosparqlproxy.functions.dggs;

/**
 * An AusPIX cell as a square of its face, counted from the top left. Faces are numbered in the
 * order of their letters, N to S: the north polar square, four around the equator, the south polar
 * square.
 */
record AusPixCell(int face, int resolution, int column, int row) {
  static final int NORTH = 0;
  static final int SOUTH = 5;

  /** Four bits for the face, then four for each digit plus one: parents sort before children. */
  long id() {
    long id = (long) face << 60;
    for (int level = resolution, c = column, r = row; level > 0; level--, c /= 3, r /= 3) {
      id |= (long) (3 * (r % 3) + c % 3 + 1) << shift(level);
    }
    return id;
  }

  static AusPixCell of(long id) {
    int resolution = resolutionOf(id);
    int column = 0;
    int row = 0;
    for (int level = 1; level <= resolution; level++) {
      column = 3 * column + digit(id, level) % 3;
      row = 3 * row + digit(id, level) / 3;
    }
    return new AusPixCell((int) (id >>> 60), resolution, column, row);
  }

  static int shift(int level) {
    return 4 * (Grid.MAX_RESOLUTION - level);
  }

  static int digit(long id, int level) {
    return (int) ((id >>> shift(level)) & 15) - 1;
  }

  static int resolutionOf(long id) {
    return Math.max(0, Grid.MAX_RESOLUTION - Long.numberOfTrailingZeros(id) / 4);
  }

  /** Cells along the side of a face. */
  static int side(int resolution) {
    int side = 1;
    for (int level = 0; level < resolution; level++) {
      side *= 3;
    }
    return side;
  }

  boolean isPolar() {
    return face == NORTH || face == SOUTH;
  }

  /**
   * Whether that diagonal step would leave by a corner of the face, where only three cells meet.
   */
  boolean leavesByCorner(int right, int down) {
    int side = side(resolution);
    return (column + right < 0 || column + right >= side) && (row + down < 0 || row + down >= side);
  }

  /** The cell one step away, over the edge of the face if need be, but not over its corner. */
  AusPixCell step(int right, int down) {
    int last = side(resolution) - 1;
    int c = column + right;
    int r = row + down;
    if (c >= 0 && c <= last && r >= 0 && r <= last) {
      return new AusPixCell(face, resolution, c, r);
    }
    if (isPolar()) {
      return offPolarSquare(c, face == NORTH ? r : last - r, last);
    }
    if (r < 0 || r > last) {
      return ontoPolarSquare(r < 0 ? NORTH : SOUTH, c, last);
    }
    return new AusPixCell(1 + Math.floorMod(face - 1 + right, 4), resolution, c < 0 ? last : 0, r);
  }

  // The sides of the north square face O, P, Q and R anticlockwise from the bottom. The south
  // square is its mirror image, so these two work in the north square's rows.

  private AusPixCell offPolarSquare(int c, int northRow, int last) {
    int r = face == NORTH ? 0 : last;
    if (northRow > last) {
      return new AusPixCell(1, resolution, c, r);
    }
    if (c > last) {
      return new AusPixCell(2, resolution, last - northRow, r);
    }
    return northRow < 0
        ? new AusPixCell(3, resolution, last - c, r)
        : new AusPixCell(4, resolution, northRow, r);
  }

  private AusPixCell ontoPolarSquare(int pole, int along, int last) {
    int[] columns = {along, last, last - along, 0};
    int[] northRows = {last, last - along, 0, along};
    int northRow = northRows[face - 1];
    return new AusPixCell(
        pole, resolution, columns[face - 1], pole == NORTH ? northRow : last - northRow);
  }
}
