package org.geosparqlproxy.functions.dggs;

import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.geosparqlproxy.functions.dggs.CellSet.Share;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * Relates and overlays two sets of one grid with no coordinates, so with no rounding and no seam.
 * Together the sets split the globe into <em>leaves</em>: cells that lie wholly inside or wholly
 * outside each of them.
 */
final class CellPair {
  private static final int IN_FIRST = 1;
  private static final int IN_SECOND = 2;
  private static final int SPLIT = 4;

  private final Grid grid;
  private final CellSet first;
  private final CellSet second;

  CellPair(Grid grid, CellSet first, CellSet second) {
    this.grid = grid;
    this.first = first;
    this.second = second;
  }

  CellSet overlay(int operation) {
    LongStream.Builder kept = LongStream.builder();
    forEachLeaf(
        grid.roots(),
        leaf -> {
          int membership = membership(leaf);
          if (keeps(operation, (membership & IN_FIRST) != 0, (membership & IN_SECOND) != 0)) {
            kept.add(leaf);
          }
        });
    return CellSet.of(grid, kept.build().toArray());
  }

  private static boolean keeps(int operation, boolean inFirst, boolean inSecond) {
    return switch (operation) {
      case OverlayNG.INTERSECTION -> inFirst && inSecond;
      case OverlayNG.UNION -> inFirst || inSecond;
      case OverlayNG.DIFFERENCE -> inFirst && !inSecond;
      case OverlayNG.SYMDIFFERENCE -> inFirst != inSecond;
      default -> throw new IllegalArgumentException("Not an overlay operation: " + operation);
    };
  }

  /** Every leaf, edge and corner is located in both sets by the leaves around it. */
  IntersectionMatrix relate() {
    IntersectionMatrix matrix = new IntersectionMatrix();
    matrix.set(Location.EXTERIOR, Location.EXTERIOR, Dimension.A);
    forEachLeaf(
        grid.roots(),
        leaf -> {
          int own = membership(leaf);
          note(matrix, Dimension.A, own);
          for (long neighbour : grid.neighbours(leaf)) {
            note(matrix, Dimension.L, own, neighbour);
          }
          for (long[] others : grid.crossroads(leaf)) {
            note(matrix, Dimension.P, own, others);
          }
        });
    return matrix;
  }

  private void note(IntersectionMatrix matrix, int dimension, int own, long... others) {
    int inAny = own;
    int inAll = own;
    for (long other : others) {
      int membership = membership(other);
      if (membership == SPLIT) {
        return; // the finer leaves there will see this place
      }
      inAny |= membership;
      inAll &= membership;
    }
    matrix.setAtLeast(
        location(inAny, inAll, IN_FIRST), location(inAny, inAll, IN_SECOND), dimension);
  }

  private static int location(int inAny, int inAll, int set) {
    if ((inAll & set) != 0) {
      return Location.INTERIOR;
    }
    return (inAny & set) != 0 ? Location.BOUNDARY : Location.EXTERIOR;
  }

  private int membership(long cell) {
    Share a = first.share(cell);
    Share b = second.share(cell);
    if (a == Share.DESCENDANTS || b == Share.DESCENDANTS) {
      return SPLIT;
    }
    return (a == Share.ALL ? IN_FIRST : 0) | (b == Share.ALL ? IN_SECOND : 0);
  }

  private void forEachLeaf(long[] cells, LongConsumer action) {
    Cancellation.check();
    for (long cell : cells) {
      if (membership(cell) == SPLIT) {
        forEachLeaf(grid.children(cell), action);
      } else {
        action.accept(cell);
      }
    }
  }
}
