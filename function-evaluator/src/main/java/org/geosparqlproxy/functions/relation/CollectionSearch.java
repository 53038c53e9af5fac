package org.geosparqlproxy.functions.relation;

import static org.geosparqlproxy.functions.relation.Matrix.cell;
import static org.geosparqlproxy.functions.relation.Matrix.transpose;
import static org.locationtech.jts.geom.Location.BOUNDARY;
import static org.locationtech.jts.geom.Location.EXTERIOR;
import static org.locationtech.jts.geom.Location.INTERIOR;

import java.util.HashMap;
import java.util.Map;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.prepared.Box;
import org.geosparqlproxy.functions.prepared.Cover;
import org.geosparqlproxy.functions.prepared.Outline;
import org.geosparqlproxy.functions.prepared.PreparedShape;
import org.geosparqlproxy.functions.prepared.Transect;
import org.locationtech.jts.geom.Coordinate;

/**
 * Works out the DE-9IM matrix of any two geometries that are not empty, each as the union of its
 * members. Slower than {@link MatrixSearch}: it cuts every edge near the other geometry into
 * stretches, and locates each stretch, its two sides and its ends.
 *
 * <p>JTS 1.20's RelateNG is no substitute. It says, for one, that a collection of a polygon and a
 * point does not contain that polygon.
 */
final class CollectionSearch {
  private final PreparedShape a;
  private final PreparedShape b;
  private final Patterns goal;

  /** For each end of a stretch, the covers by A and by B of all stretches that end there. */
  private final Map<Coordinate, int[]> junctions = new HashMap<>();

  private int matrix = cell(EXTERIOR, EXTERIOR, 2);

  private CollectionSearch(PreparedShape a, PreparedShape b, Patterns goal) {
    this.a = a;
    this.b = b;
    this.goal = goal;
  }

  static boolean matches(PreparedShape a, PreparedShape b, Patterns goal) {
    CollectionSearch search = new CollectionSearch(a, b, goal);
    search.run();
    return goal.match(search.matrix);
  }

  private void run() {
    matrix |= fromParts(a, b) | transpose(fromParts(b, a));
    if (goal.areSettledBy(matrix)
        || walk(a.outline(), b.outline())
        || walk(b.outline(), a.outline())) {
      return;
    }
    junctions.forEach(
        (at, covers) -> {
          int inA = Cover.location(covers[0], a.endsAt(at.x, at.y));
          int inB = Cover.location(covers[1], b.endsAt(at.x, at.y));
          // Outside either geometry, some of the edges here may not have been walked.
          matrix |= inA == EXTERIOR || inB == EXTERIOR ? 0 : cell(inA, inB, 0);
        });
  }

  /** What follows from points, the ends of lines, and members that leave the other's box. */
  private static int fromParts(PreparedShape one, PreparedShape other) {
    Outline outline = one.outline();
    int facts = 0;
    for (int dimension = 1; dimension <= 2; dimension++) {
      if (outline.leaves(other.outline().box(), dimension)) {
        facts |=
            cell(INTERIOR, EXTERIOR, dimension)
                | (dimension == 2 ? cell(BOUNDARY, EXTERIOR, 1) : 0);
      }
    }
    for (int part = 0; part < outline.parts(); part++) {
      Cancellation.check();
      if (outline.dimensionAt(outline.firstVertex(part)) < 2) {
        for (int vertex : new int[] {outline.firstVertex(part), outline.lastVertex(part)}) {
          double x = outline.x(vertex);
          double y = outline.y(vertex);
          facts |= cell(one.locate(x, y), other.locate(x, y), 0);
        }
      }
    }
    return facts;
  }

  /** Walks the edges in the other's box, and says whether that settled the question. */
  private boolean walk(Outline outline, Outline other) {
    Box box = other.box();
    return outline.anySegment(
        box.minX(),
        box.minY(),
        box.maxX(),
        box.maxY(),
        segment -> {
          Cancellation.check();
          if (outline.dimensionAt(segment) > 0) {
            Transect.of(
                    outline.vertex(segment), outline.vertex(segment + 1), a.outline(), b.outline())
                .forEach(this::learn);
          }
          return goal.areSettledBy(matrix);
        });
  }

  private void learn(Transect.Stretch stretch) {
    int byA = stretch.cover(0);
    int byB = stretch.cover(1);
    matrix |=
        cell(Cover.location(byA, false), Cover.location(byB, false), 1)
            | cell(beside(byA, Cover.LEFT), beside(byB, Cover.LEFT), 2)
            | cell(beside(byA, Cover.RIGHT), beside(byB, Cover.RIGHT), 2);
    for (Coordinate end : new Coordinate[] {stretch.from, stretch.to}) {
      int[] covers = junctions.computeIfAbsent(end, at -> new int[2]);
      covers[0] |= byA;
      covers[1] |= byB;
    }
  }

  private static int beside(int cover, int side) {
    return (cover & side) == 0 ? EXTERIOR : INTERIOR;
  }
}
