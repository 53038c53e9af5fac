package org.geosparqlproxy.functions.prepared;

import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;

/**
 * The edges of a geometry, packed, with a tree over short runs of them. Immutable.
 *
 * <p>A part is a ring, a line or a point. Segment {@code i} runs from vertex {@code i} to vertex
 * {@code i + 1} of the same part. Repeated vertices are dropped, so only a point's single segment
 * has no length.
 */
public final class Outline {
  private static final int RUN = 8;

  private final double[] xy;
  private final int[] partStarts;
  private final int[] runStarts;
  private final int[] runParts;
  private final PackedTree tree;

  /** The rings come first, up to this vertex. */
  private final int ringsEnd;

  /** The lines follow, up to this vertex, and then the points. */
  private final int linesEnd;

  /** The vertices of one part, of which there is at least one, and the way to walk them. */
  record Part(CoordinateSequence vertices, int dimension, boolean reversed) {}

  Outline(List<Part> parts) {
    xy = new double[2 * parts.stream().mapToInt(p -> Math.max(2, p.vertices().size())).sum()];
    partStarts = new int[parts.size() + 1];
    int runs = 0;
    for (int part = 0; part < parts.size(); part++) {
      partStarts[part + 1] = pack(parts.get(part), partStarts[part]);
      runs += (lastVertex(part) - firstVertex(part) + RUN - 1) / RUN;
    }
    ringsEnd = partStarts[(int) parts.stream().filter(part -> part.dimension() == 2).count()];
    linesEnd = partStarts[(int) parts.stream().filter(part -> part.dimension() > 0).count()];
    runStarts = new int[runs];
    runParts = new int[runs];
    double[] boxes = new double[4 * runs];
    for (int part = 0, run = 0; part < parts.size(); part++) {
      for (int start = firstVertex(part); start < lastVertex(part); start += RUN, run++) {
        runStarts[run] = start;
        runParts[run] = part;
        enclose(start, Math.min(start + RUN, lastVertex(part)), boxes, 4 * run);
      }
    }
    tree = new PackedTree(boxes, runs);
  }

  private int pack(Part part, int start) {
    CoordinateSequence vertices = part.vertices();
    int end = start;
    for (int i = 0, size = vertices.size(); i < size; i++) {
      int from = part.reversed() ? size - 1 - i : i;
      // Adding zero turns -0.0 into 0.0.
      double x = vertices.getX(from) + 0.0;
      double y = vertices.getY(from) + 0.0;
      if (end == start || !isAt(end - 1, x, y)) {
        xy[2 * end] = x;
        xy[2 * end++ + 1] = y;
      }
    }
    if (end == start + 1) {
      System.arraycopy(xy, 2 * start, xy, 2 * end++, 2);
    }
    return end;
  }

  private void enclose(int first, int last, double[] boxes, int at) {
    boxes[at] = boxes[at + 2] = x(first);
    boxes[at + 1] = boxes[at + 3] = y(first);
    for (int vertex = first + 1; vertex <= last; vertex++) {
      boxes[at] = Math.min(boxes[at], x(vertex));
      boxes[at + 1] = Math.min(boxes[at + 1], y(vertex));
      boxes[at + 2] = Math.max(boxes[at + 2], x(vertex));
      boxes[at + 3] = Math.max(boxes[at + 3], y(vertex));
    }
  }

  public double x(int vertex) {
    return xy[2 * vertex];
  }

  public double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  public Coordinate vertex(int vertex) {
    return new Coordinate(x(vertex), y(vertex));
  }

  /** 2 if the vertex or segment is a ring's, 1 if it is a line's, and 0 if it is a point. */
  public int dimensionAt(int vertex) {
    if (vertex < ringsEnd) {
      return 2;
    }
    return vertex < linesEnd ? 1 : 0;
  }

  /** The bounding box of an outline that is not empty. */
  public Box box() {
    return tree.box(tree.root());
  }

  /** Whether a ring (dimension 2) or a line (1) has a vertex outside the box. */
  public boolean leaves(Box box, int dimension) {
    int end = dimension == 2 ? ringsEnd : linesEnd;
    for (int vertex = dimension == 2 ? 0 : ringsEnd; vertex < end; vertex++) {
      if (!box.covers(new Box(x(vertex), y(vertex), x(vertex), y(vertex)))) {
        return true;
      }
    }
    return false;
  }

  public boolean isAt(int vertex, double x, double y) {
    return x(vertex) == x && y(vertex) == y;
  }

  public int parts() {
    return partStarts.length - 1;
  }

  int segments() {
    return partStarts[parts()] - parts();
  }

  public int firstVertex(int part) {
    return partStarts[part];
  }

  public int lastVertex(int part) {
    return partStarts[part + 1] - 1;
  }

  /** The tree whose leaves are the runs of segments. */
  public PackedTree tree() {
    return tree;
  }

  public int partOf(int leaf) {
    return runParts[tree.item(leaf)];
  }

  public int firstSegment(int leaf) {
    return runStarts[tree.item(leaf)];
  }

  /** One past the leaf's last segment. */
  public int endSegment(int leaf) {
    return Math.min(firstSegment(leaf) + RUN, lastVertex(partOf(leaf)));
  }

  /** Whether the segment's box has a point in common with the given one. */
  public boolean meets(int segment, double minX, double minY, double maxX, double maxY) {
    double x1 = x(segment);
    double x2 = x(segment + 1);
    double y1 = y(segment);
    double y2 = y(segment + 1);
    return (x1 <= maxX || x2 <= maxX)
        && (x1 >= minX || x2 >= minX)
        && (y1 <= maxY || y2 <= maxY)
        && (y1 >= minY || y2 >= minY);
  }

  /** 1 if the point is left of the segment's line, -1 if right of it, 0 if on it. Robust. */
  public int side(int segment, double x, double y) {
    return Sides.of(x(segment), y(segment), x(segment + 1), y(segment + 1), x, y);
  }

  /** Whether the point is on the segment, ends included. */
  public boolean passesThrough(int segment, double x, double y) {
    return meets(segment, x, y, x, y) && side(segment, x, y) == 0;
  }

  /**
   * Offers each segment whose box meets the given one to the visitor, until it returns true.
   *
   * @return whether the visitor did
   */
  public boolean anySegment(
      double minX, double minY, double maxX, double maxY, IntPredicate visitor) {
    return tree.anyLeaf(
        minX,
        minY,
        maxX,
        maxY,
        leaf -> {
          for (int segment = firstSegment(leaf), end = endSegment(leaf); segment < end; segment++) {
            if (meets(segment, minX, minY, maxX, maxY) && visitor.test(segment)) {
              return true;
            }
          }
          return false;
        });
  }
}
