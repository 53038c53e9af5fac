package org.geosparqlproxy.functions.relation;

import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.prepared.Outline;
import org.geosparqlproxy.functions.prepared.PackedTree;
import org.geosparqlproxy.functions.prepared.PreparedShape;

/** Finds where the edges of two lines or areas meet, by walking their two trees together. */
final class EdgeContacts {
  /** Is told of contacts. A method returns true to end the search. */
  interface Listener {
    /** A vertex of either geometry lies on both segments. Each such point is told at least once. */
    boolean touch(double x, double y, int segmentOfA, int segmentOfB);

    /** The segments cross at a point that is an end of neither. */
    boolean cross(int segmentOfA, int segmentOfB);
  }

  private final Outline a;
  private final Outline b;
  private final boolean aHasEnds;
  private final boolean bHasEnds;
  private final Listener listener;

  private EdgeContacts(PreparedShape a, PreparedShape b, Listener listener) {
    this.a = a.outline();
    this.b = b.outline();
    this.aHasEnds = a.dimension() == 1;
    this.bHasEnds = b.dimension() == 1;
    this.listener = listener;
  }

  static void find(PreparedShape a, PreparedShape b, Listener listener) {
    new EdgeContacts(a, b, listener).walk(a.outline().tree().root(), b.outline().tree().root());
  }

  private boolean walk(int nodeA, int nodeB) {
    PackedTree treeA = a.tree();
    PackedTree treeB = b.tree();
    if (!treeA.meets(
        nodeA, treeB.minX(nodeB), treeB.minY(nodeB), treeB.maxX(nodeB), treeB.maxY(nodeB))) {
      return false;
    }
    if (treeA.isLeaf(nodeA) && treeB.isLeaf(nodeB)) {
      return compareRuns(nodeA, nodeB);
    }
    Cancellation.check();
    boolean openA =
        treeB.isLeaf(nodeB) || (!treeA.isLeaf(nodeA) && span(treeA, nodeA) > span(treeB, nodeB));
    PackedTree tree = openA ? treeA : treeB;
    int node = openA ? nodeA : nodeB;
    for (int child = tree.firstChild(node), end = tree.endChild(node); child < end; child++) {
      if (openA ? walk(child, nodeB) : walk(nodeA, child)) {
        return true;
      }
    }
    return false;
  }

  private static double span(PackedTree tree, int node) {
    return tree.maxX(node) - tree.minX(node) + tree.maxY(node) - tree.minY(node);
  }

  private boolean compareRuns(int leafA, int leafB) {
    int firstB = b.firstSegment(leafB);
    int endB = b.endSegment(leafB);
    int lineEndA = aHasEnds ? a.lastVertex(a.partOf(leafA)) : -1;
    int lineEndB = bHasEnds ? b.lastVertex(b.partOf(leafB)) : -1;
    for (int i = a.firstSegment(leafA), endA = a.endSegment(leafA); i < endA; i++) {
      double minX = Math.min(a.x(i), a.x(i + 1));
      double minY = Math.min(a.y(i), a.y(i + 1));
      double maxX = Math.max(a.x(i), a.x(i + 1));
      double maxY = Math.max(a.y(i), a.y(i + 1));
      if (!b.tree().meets(leafB, minX, minY, maxX, maxY)) {
        continue;
      }
      for (int j = firstB; j < endB; j++) {
        if (b.meets(j, minX, minY, maxX, maxY)
            && compare(i, j, i + 1 == lineEndA, j + 1 == lineEndB)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A segment's far end is left to the next segment, unless its line ends there. */
  private boolean compare(int i, int j, boolean endsA, boolean endsB) {
    int startOfA = side(b, j, a, i);
    int endOfA = side(b, j, a, i + 1);
    if (startOfA * endOfA > 0) {
      return false;
    }
    int startOfB = side(a, i, b, j);
    int endOfB = side(a, i, b, j + 1);
    if (startOfA * endOfA < 0 && startOfB * endOfB < 0) {
      return listener.cross(i, j);
    }
    return (startOfA == 0 && !same(a, i, b, j + 1) && touch(a, i, i, j))
        || (startOfB == 0 && !same(a, i, b, j) && !same(a, i + 1, b, j) && touch(b, j, i, j))
        || (endsA && endOfA == 0 && touch(a, i + 1, i, j))
        || (endsB && endOfB == 0 && touch(b, j + 1, i, j));
  }

  /** Reports a vertex that is on the lines of both segments, if it is within both. */
  private boolean touch(Outline owner, int vertex, int i, int j) {
    double x = owner.x(vertex);
    double y = owner.y(vertex);
    return a.meets(i, x, y, x, y) && b.meets(j, x, y, x, y) && listener.touch(x, y, i, j);
  }

  private static int side(Outline edges, int segment, Outline points, int vertex) {
    // Shared vertices are common, and would take the robust predicate's slow path.
    return same(edges, segment, points, vertex) || same(edges, segment + 1, points, vertex)
        ? 0
        : edges.side(segment, points.x(vertex), points.y(vertex));
  }

  private static boolean same(Outline one, int vertex, Outline other, int otherVertex) {
    return one.isAt(vertex, other.x(otherVertex), other.y(otherVertex));
  }
}
