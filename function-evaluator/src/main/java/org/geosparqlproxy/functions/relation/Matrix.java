package org.geosparqlproxy.functions.relation;

import org.locationtech.jts.geom.IntersectionMatrix;

/**
 * A DE-9IM matrix as the bits of an {@code int}: nine for "not empty", nine for "a line or more"
 * and nine for "an area". Learning more about two geometries only ever sets bits.
 */
final class Matrix {
  static final int CELLS = 9;

  private static final int ALL_PLANES = 1 | 1 << CELLS | 1 << (2 * CELLS);
  private static final int DIAGONAL = 0b100_010_001 * ALL_PLANES;
  private static final int JUST_ABOVE = 0b000_100_010 * ALL_PLANES;
  private static final int CORNER = 0b000_000_100 * ALL_PLANES;

  private Matrix() {}

  /** The matrix that says only that two locations meet in at least this dimension (-1: nothing). */
  static int cell(int inFirst, int inSecond, int dimension) {
    return (ALL_PLANES & ((1 << (CELLS * (dimension + 1))) - 1)) << (3 * inFirst + inSecond);
  }

  /** The matrix with the two geometries exchanged. */
  static int transpose(int matrix) {
    return (matrix & DIAGONAL)
        | (matrix & JUST_ABOVE) << 2
        | (matrix >> 2 & JUST_ABOVE)
        | (matrix & CORNER) << 4
        | (matrix >> 4 & CORNER);
  }

  static int of(IntersectionMatrix matrix) {
    int bits = 0;
    for (int i = 0; i < CELLS; i++) {
      bits |= cell(i / 3, i % 3, matrix.get(i / 3, i % 3));
    }
    return bits;
  }
}
