package org.geosparqlproxy.functions.relation;

import static org.geosparqlproxy.functions.relation.Matrix.cell;
import static org.geosparqlproxy.functions.relation.Matrix.transpose;
import static org.locationtech.jts.geom.Location.BOUNDARY;
import static org.locationtech.jts.geom.Location.EXTERIOR;
import static org.locationtech.jts.geom.Location.INTERIOR;

import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.prepared.Outline;
import org.geosparqlproxy.functions.prepared.PreparedShape;

/**
 * Works out as much of the DE-9IM matrix of two uniform geometries, not empty, as some patterns
 * need.
 *
 * <p>An edge changes its location in the other geometry only where the two outlines meet. So it is
 * enough to look around each such point, and at one vertex of each part. No intersection point is
 * ever computed: every decision is a comparison or a robust orientation test of input vertices.
 */
final class MatrixSearch implements EdgeContacts.Listener {
  private final PreparedShape a;
  private final PreparedShape b;
  private final Patterns goal;
  private final Star starOfA;
  private final Star starOfB;
  private int matrix = cell(EXTERIOR, EXTERIOR, 2);

  private MatrixSearch(PreparedShape a, PreparedShape b, Patterns goal) {
    this.a = a;
    this.b = b;
    this.goal = goal;
    starOfA = new Star(a);
    starOfB = new Star(b);
  }

  static boolean matches(PreparedShape a, PreparedShape b, Patterns goal) {
    MatrixSearch search = new MatrixSearch(a, b, goal);
    search.run();
    return goal.match(search.matrix);
  }

  /** The whole matrix of a point and any geometry. */
  static int ofPoint(double x, double y, PreparedShape other) {
    int interiorLeft = other.dimension() == 0 && other.isOnlyAt(x, y) ? -1 : other.dimension();
    // The ends of lines come in pairs, so one point never covers them all.
    return cell(INTERIOR, other.locate(x, y), 0)
        | cell(EXTERIOR, INTERIOR, interiorLeft)
        | cell(EXTERIOR, BOUNDARY, other.boundaryDimension())
        | cell(EXTERIOR, EXTERIOR, 2);
  }

  private void run() {
    if (learn(fromExtents(a, b) | transpose(fromExtents(b, a)))) {
      return;
    }
    if (a.dimension() > 0 && b.dimension() > 0) {
      EdgeContacts.find(a, b, this);
    }
    if (!goal.areSettledBy(matrix) && !learn(fromVertices(a, b))) {
      learn(transpose(fromVertices(b, a)));
    }
  }

  /** Adds to the matrix, and says whether that settles the question. */
  private boolean learn(int facts) {
    matrix |= facts;
    return goal.areSettledBy(matrix);
  }

  private static int fromExtents(PreparedShape one, PreparedShape other) {
    boolean sticksOut =
        one.dimension() > other.dimension() || !other.outline().box().covers(one.outline().box());
    return sticksOut ? cell(INTERIOR, EXTERIOR, one.dimension()) : 0;
  }

  private static int fromVertices(PreparedShape one, PreparedShape other) {
    Outline outline = one.outline();
    int facts = 0;
    for (int part = 0; part < outline.parts(); part++) {
      Cancellation.check();
      int first = outline.firstVertex(part);
      int location = other.locate(outline.x(first), outline.y(first));
      if (one.dimension() == 0) {
        facts |= cell(INTERIOR, location, 0);
        continue;
      }
      if (other.dimension() == 0) {
        facts |= edgeIn(one, EXTERIOR);
      } else if (location != edgeLocation(other)
          && (other.dimension() == 2 || location == EXTERIOR)) {
        facts |= edgeIn(one, location);
      }
      if (one.dimension() == 1) {
        facts |= lineEnd(one, first, other) | lineEnd(one, outline.lastVertex(part), other);
      }
    }
    return facts;
  }

  private static int lineEnd(PreparedShape lines, int vertex, PreparedShape other) {
    double x = lines.outline().x(vertex);
    double y = lines.outline().y(vertex);
    return lines.endsAt(x, y) ? cell(BOUNDARY, other.locate(x, y), 0) : 0;
  }

  @Override
  public boolean touch(double x, double y, int segmentOfA, int segmentOfB) {
    if (learn(cell(vertexLocation(a, x, y), vertexLocation(b, x, y), 0))) {
      return true;
    }
    starOfA.moveTo(x, y, segmentOfA);
    starOfB.moveTo(x, y, segmentOfB);
    return learn(fromRays(a, starOfA, b, starOfB) | transpose(fromRays(b, starOfB, a, starOfA)));
  }

  private static int fromRays(PreparedShape one, Star rays, PreparedShape other, Star otherRays) {
    int facts = 0;
    for (int ray = 0; ray < rays.size(); ray++) {
      int neighbour = otherRays.atOrBefore(rays, ray);
      boolean otherOnLeft = other.dimension() == 2 && otherRays.hasInteriorOnLeft(neighbour);
      if (otherRays.compare(neighbour, rays, ray) != 0) {
        facts |= edgeIn(one, otherOnLeft ? INTERIOR : EXTERIOR);
        continue;
      }
      facts |= cell(edgeLocation(one), edgeLocation(other), 1);
      if (one.dimension() == 2 && other.dimension() == 2) {
        facts |=
            cell(INTERIOR, rays.hasInteriorOnLeft(ray) == otherOnLeft ? INTERIOR : EXTERIOR, 2);
      }
    }
    return facts;
  }

  @Override
  public boolean cross(int segmentOfA, int segmentOfB) {
    int facts =
        cell(edgeLocation(a), edgeLocation(b), 0)
            | fromCrossing(a, b)
            | transpose(fromCrossing(b, a));
    // A vertex right on the crossing brings other edges, and the point is then told as a touch.
    return (matrix | facts) != matrix
        && !hasVertexOn(a.outline(), segmentOfA, b.outline(), segmentOfB)
        && !hasVertexOn(b.outline(), segmentOfB, a.outline(), segmentOfA)
        && learn(facts);
  }

  /** Crossing a line says nothing about an edge: another part of that line may run along it. */
  private static int fromCrossing(PreparedShape one, PreparedShape other) {
    return other.dimension() == 2 ? edgeIn(one, INTERIOR) | edgeIn(one, EXTERIOR) : 0;
  }

  /** Whether a vertex of {@code own} lies on both of two crossing segments. */
  private static boolean hasVertexOn(Outline own, int segment, Outline other, int otherSegment) {
    double x1 = other.x(otherSegment);
    double y1 = other.y(otherSegment);
    double x2 = other.x(otherSegment + 1);
    double y2 = other.y(otherSegment + 1);
    return own.anySegment(
        Math.min(x1, x2),
        Math.min(y1, y2),
        Math.max(x1, x2),
        Math.max(y1, y2),
        near -> {
          for (int vertex = near; vertex <= near + 1; vertex++) {
            if (other.passesThrough(otherSegment, own.x(vertex), own.y(vertex))
                && own.passesThrough(segment, own.x(vertex), own.y(vertex))) {
              return true;
            }
          }
          return false;
        });
  }

  /** What follows from a piece of edge in an open, two-dimensional part of the other geometry. */
  private static int edgeIn(PreparedShape owner, int location) {
    return owner.dimension() == 1
        ? cell(INTERIOR, location, 1)
        : cell(BOUNDARY, location, 1) | cell(INTERIOR, location, 2) | cell(EXTERIOR, location, 2);
  }

  private static int edgeLocation(PreparedShape shape) {
    return shape.dimension() == 2 ? BOUNDARY : INTERIOR;
  }

  private static int vertexLocation(PreparedShape shape, double x, double y) {
    return shape.dimension() == 2 || shape.endsAt(x, y) ? BOUNDARY : INTERIOR;
  }
}
