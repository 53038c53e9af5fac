package org.geosparqlproxy.functions.prepared;

import java.util.function.IntPredicate;

/**
 * A static R-tree in flat arrays. Immutable.
 *
 * <p>Nodes are numbers. The first {@link #size()} are the leaves, one for each box, in tree order;
 * the levels above follow, and the root is last. The children of a node are consecutive.
 */
public final class PackedTree {
  static final int FANOUT = 8;

  private final double[] boxes;
  private final int[] items;

  /** The first child of each inner node, and then the end of the last one's children. */
  private final int[] children;

  /**
   * Builds a tree.
   *
   * @param itemBoxes minX, minY, maxX and maxY of each item; not kept
   */
  public PackedTree(double[] itemBoxes, int size) {
    items = TreeOrder.of(itemBoxes, size);
    int inner = 0;
    for (int width = size; width > 1; inner += width) {
      width = (width + FANOUT - 1) / FANOUT;
    }
    boxes = new double[4 * (size + inner)];
    children = new int[inner + 1];
    for (int leaf = 0; leaf < size; leaf++) {
      System.arraycopy(itemBoxes, 4 * items[leaf], boxes, 4 * leaf, 4);
    }
    int node = size;
    for (int start = 0, end = size; end - start > 1; start = end, end = node) {
      for (int first = start; first < end; first += FANOUT) {
        children[node - size] = first;
        enclose(node++, first, Math.min(first + FANOUT, end));
      }
    }
    children[inner] = root();
  }

  private void enclose(int node, int first, int end) {
    int at = 4 * node;
    System.arraycopy(boxes, 4 * first, boxes, at, 4);
    for (int child = first + 1; child < end; child++) {
      boxes[at] = Math.min(boxes[at], minX(child));
      boxes[at + 1] = Math.min(boxes[at + 1], minY(child));
      boxes[at + 2] = Math.max(boxes[at + 2], maxX(child));
      boxes[at + 3] = Math.max(boxes[at + 3], maxY(child));
    }
  }

  public int size() {
    return items.length;
  }

  /** The root, or -1 if the tree is empty. */
  public int root() {
    return boxes.length / 4 - 1;
  }

  public boolean isLeaf(int node) {
    return node < items.length;
  }

  /** The position that a leaf's box had in the constructor's array. */
  public int item(int leaf) {
    return items[leaf];
  }

  public int firstChild(int node) {
    return children[node - items.length];
  }

  /** One past the last child. */
  public int endChild(int node) {
    return children[node - items.length + 1];
  }

  public double minX(int node) {
    return boxes[4 * node];
  }

  public double minY(int node) {
    return boxes[4 * node + 1];
  }

  public double maxX(int node) {
    return boxes[4 * node + 2];
  }

  public double maxY(int node) {
    return boxes[4 * node + 3];
  }

  public Box box(int node) {
    return new Box(minX(node), minY(node), maxX(node), maxY(node));
  }

  /** Whether the node's box has a point in common with the given one. */
  public boolean meets(int node, double minX, double minY, double maxX, double maxY) {
    int at = 4 * node;
    return boxes[at] <= maxX
        && boxes[at + 2] >= minX
        && boxes[at + 1] <= maxY
        && boxes[at + 3] >= minY;
  }

  /**
   * Offers each leaf that meets the box to the visitor, until it returns true.
   *
   * @return whether the visitor did
   */
  public boolean anyLeaf(double minX, double minY, double maxX, double maxY, IntPredicate visitor) {
    return size() > 0 && anyLeaf(root(), root() + 1, minX, minY, maxX, maxY, visitor);
  }

  private boolean anyLeaf(
      int first,
      int end,
      double minX,
      double minY,
      double maxX,
      double maxY,
      IntPredicate visitor) {
    boolean leaves = isLeaf(first);
    for (int node = first; node < end; node++) {
      if (meets(node, minX, minY, maxX, maxY)
          && (leaves
              ? visitor.test(node)
              : anyLeaf(firstChild(node), endChild(node), minX, minY, maxX, maxY, visitor))) {
        return true;
      }
    }
    return false;
  }

  /** Estimated heap bytes. */
  public long weight() {
    return 72 + 8L * boxes.length + 4L * (items.length + children.length);
  }
}
