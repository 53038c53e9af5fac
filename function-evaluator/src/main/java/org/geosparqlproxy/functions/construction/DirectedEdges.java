package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The edges of some polygons, directed so that the interior is on the left, less every pair of
 * opposite edges. Vertices and edges are numbered from 1, so that 0 in an array means none.
 */
final class DirectedEdges {
  private final int[] slots;
  private final Coordinate[] vertices;
  private final int[] firstEdgeFrom;
  private final int[] nextEdge;
  private final int[] target;
  private int vertexCount;
  private int edgeCount;

  /** Makes room for polygons with this many points in all. */
  DirectedEdges(int points) {
    slots = new int[Integer.highestOneBit(points) * 4];
    vertices = new Coordinate[points + 1];
    firstEdgeFrom = new int[points + 1];
    nextEdge = new int[points + 1];
    target = new int[points + 1];
  }

  void add(Polygon polygon) {
    LinearRing shell = polygon.getExteriorRing();
    addRing(shell.getCoordinates(), Orientation.isCCW(shell.getCoordinateSequence()));
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      LinearRing hole = polygon.getInteriorRingN(i);
      addRing(hole.getCoordinates(), !Orientation.isCCW(hole.getCoordinateSequence()));
    }
  }

  /** Uses up the edges, as closed loops none of which visits a vertex twice. */
  List<Coordinate[]> loops() {
    List<Coordinate[]> loops = new ArrayList<>();
    int[] path = new int[vertexCount + 1];
    int[] placeInPath = new int[vertexCount + 1];
    for (int start = 1; start <= vertexCount; start++) {
      int length = 1;
      int previous = 0;
      path[1] = start;
      placeInPath[start] = 1;
      // As many edges leave each vertex as reach it, so a walk can only end where it began.
      for (int here = start; firstEdgeFrom[here] != 0; ) {
        int next = sharpestLeftTurn(previous, here);
        remove(here, next);
        int seen = placeInPath[next];
        if (seen == 0) {
          path[++length] = next;
          placeInPath[next] = length;
        } else {
          Cancellation.check();
          Coordinate[] loop = new Coordinate[length - seen + 2];
          for (; length > seen; length--) {
            loop[length - seen] = vertices[path[length]];
            placeInPath[path[length]] = 0;
          }
          loop[0] = vertices[next];
          loop[loop.length - 1] = vertices[next];
          loops.add(loop);
        }
        previous = here;
        here = next;
      }
      placeInPath[start] = 0;
    }
    return loops;
  }

  private void addRing(Coordinate[] ring, boolean interiorOnLeft) {
    int from = 0;
    for (Coordinate point : ring) {
      int to = number(point);
      if (from != 0 && from != to) {
        addEdge(interiorOnLeft ? from : to, interiorOnLeft ? to : from);
      }
      from = to;
    }
  }

  private void addEdge(int from, int to) {
    if (!remove(to, from)) {
      target[++edgeCount] = to;
      nextEdge[edgeCount] = firstEdgeFrom[from];
      firstEdgeFrom[from] = edgeCount;
    }
  }

  private boolean remove(int from, int to) {
    for (int edge = firstEdgeFrom[from], before = 0; edge != 0; edge = nextEdge[edge]) {
      if (target[edge] == to) {
        if (before == 0) {
          firstEdgeFrom[from] = nextEdge[edge];
        } else {
          nextEdge[before] = nextEdge[edge];
        }
        return true;
      }
      before = edge;
    }
    return false;
  }

  /** Where polygons touch at a point, turning left keeps to the one that the walk is on. */
  private int sharpestLeftTurn(int previous, int here) {
    int edge = firstEdgeFrom[here];
    int best = target[edge];
    if (previous != 0 && nextEdge[edge] != 0) {
      double smallest = Double.POSITIVE_INFINITY;
      for (; edge != 0; edge = nextEdge[edge]) {
        double interior =
            Angle.normalizePositive(
                Angle.angleBetweenOriented(
                    vertices[target[edge]], vertices[here], vertices[previous]));
        if (interior < smallest) {
          smallest = interior;
          best = target[edge];
        }
      }
    }
    return best;
  }

  private int number(Coordinate point) {
    // Adding zero turns -0.0 into 0.0, which it equals.
    long hash =
        mix(
            mix(Double.doubleToRawLongBits(point.x + 0.0))
                + Double.doubleToRawLongBits(point.y + 0.0));
    int mask = slots.length - 1;
    for (int slot = (int) (hash >>> 32) & mask; ; slot = (slot + 1) & mask) {
      int vertex = slots[slot];
      if (vertex == 0) {
        vertices[++vertexCount] = point;
        slots[slot] = vertexCount;
        return vertexCount;
      }
      if (vertices[vertex].equals2D(point)) {
        return vertex;
      }
    }
  }

  private static long mix(long bits) {
    return (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
  }
}
