package org.geosparqlproxy.benchmarks.data;

import java.util.SplittableRandom;
import java.util.StringJoiner;

/**
 * A grid of polygons with ragged borders, which neighbours share exactly.
 *
 * @param steps the number of edges in one side of a cell
 */
record Lattice(long seed, Position corner, Position cellSize, int columns, int rows, int steps) {
  /** Under half a step, so that no border crosses itself or another. */
  private static final double RAGGEDNESS = 0.3;

  int cells() {
    return columns * rows;
  }

  /** The cell that would hold the position if borders were straight, or the nearest one. */
  int cellAt(Position position) {
    int column = (int) ((position.x() - corner.x()) / cellSize.x());
    int row = (int) ((position.y() - corner.y()) / cellSize.y());
    return Math.min(rows - 1, Math.max(0, row)) * columns
        + Math.min(columns - 1, Math.max(0, column));
  }

  /** A random position in the grid, widened on each side by a share of its size. */
  Position anywhere(SplittableRandom random, double margin) {
    return new Position(
        corner.x() + random.nextDouble(-margin, 1 + margin) * columns * cellSize.x(),
        corner.y() + random.nextDouble(-margin, 1 + margin) * rows * cellSize.y());
  }

  String polygon(int cell) {
    int i = cell % columns * steps;
    int j = cell / columns * steps;
    StringJoiner ring = new StringJoiner(",", "POLYGON((", "))").add(vertex(i, j));
    for (int[] direction : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
      for (int step = 0; step < steps; step++) {
        i += direction[0];
        j += direction[1];
        ring.add(vertex(i, j));
      }
    }
    return ring.toString();
  }

  private String vertex(int i, int j) {
    SplittableRandom noise = new SplittableRandom(seed + ((long) i << 32) + j);
    return new Position(
            corner.x() + (i + noise.nextDouble(-RAGGEDNESS, RAGGEDNESS)) * cellSize.x() / steps,
            corner.y() + (j + noise.nextDouble(-RAGGEDNESS, RAGGEDNESS)) * cellSize.y() / steps)
        .text();
  }
}
