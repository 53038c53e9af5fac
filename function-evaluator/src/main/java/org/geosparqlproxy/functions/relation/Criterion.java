package org.geosparqlproxy.functions.relation;

import static org.geosparqlproxy.functions.relation.Matrix.cell;
import static org.locationtech.jts.geom.Location.BOUNDARY;
import static org.locationtech.jts.geom.Location.EXTERIOR;
import static org.locationtech.jts.geom.Location.INTERIOR;

import java.util.Optional;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.Alignment;
import org.geosparqlproxy.functions.prepared.PreparedShape;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Point;

/**
 * A relation or a DE-9IM pattern, compiled. Immutable. It is public for the index, which holds bare
 * coordinates; others use {@link Relation}.
 */
public final class Criterion {
  /** Gives the patterns for two dimensions, each from -1 (empty) to 2. */
  interface Definition {
    Patterns patterns(int first, int second);
  }

  private static final int CONTACT =
      cell(INTERIOR, INTERIOR, 0)
          | cell(INTERIOR, BOUNDARY, 0)
          | cell(BOUNDARY, INTERIOR, 0)
          | cell(BOUNDARY, BOUNDARY, 0);
  private static final int SAME_POINT = cell(INTERIOR, INTERIOR, 0) | cell(EXTERIOR, EXTERIOR, 2);
  private static final int TWO_POINTS =
      cell(INTERIOR, EXTERIOR, 0) | cell(EXTERIOR, INTERIOR, 0) | cell(EXTERIOR, EXTERIOR, 2);

  private final Patterns[] byDimensions = new Patterns[16];
  private final boolean needsContact;
  private final boolean alwaysHoldsApart;

  Criterion(Definition definition) {
    boolean contact = true;
    boolean apart = true;
    for (int first = -1; first <= 2; first++) {
      for (int second = -1; second <= 2; second++) {
        Patterns patterns = definition.patterns(first, second);
        byDimensions[4 * first + second + 5] = patterns;
        contact &= (first < 0 && second < 0) || patterns.allRequireOneOf(CONTACT);
        apart &= patterns.areOnlyAgainst(CONTACT);
      }
    }
    needsContact = contact;
    alwaysHoldsApart = apart;
  }

  /**
   * Compiles a DE-9IM pattern.
   *
   * @throws GeometryException unless it is nine of T, F, 0, 1, 2 and *
   */
  public static Criterion of(String pattern) {
    Patterns patterns = Patterns.anyOf(pattern);
    return new Criterion((first, second) -> patterns);
  }

  /** Whether it can hold only for shapes that have a point in common, or are both empty. */
  public boolean needsContact() {
    return needsContact;
  }

  /** As {@link Relation#holds}. */
  public boolean holds(Shape a, Shape b) {
    Optional<IntersectionMatrix> ofCells = Shape.relateCells(a, b);
    if (ofCells.isPresent()) {
      int matrix = Matrix.of(ofCells.get());
      return patterns(areaOrEmpty(matrix), areaOrEmpty(Matrix.transpose(matrix))).match(matrix);
    }
    boolean anyEmpty = a.geometry().isEmpty() || b.geometry().isEmpty();
    return holdsAsDrawn(a, anyEmpty ? b : Alignment.of(a, b));
  }

  private static int areaOrEmpty(int matrix) {
    int interior = cell(INTERIOR, INTERIOR, 0) | cell(INTERIOR, EXTERIOR, 0);
    return (matrix & interior) == 0 ? -1 : 2;
  }

  /** Tests the coordinates as they are, whatever the shapes' CRSs and cells. */
  public boolean holdsAsDrawn(Shape a, Shape b) {
    Geometry first = a.geometry();
    Geometry second = b.geometry();
    if ((needsContact || alwaysHoldsApart)
        && !(first.isEmpty() && second.isEmpty())
        && !first.getEnvelopeInternal().intersects(second.getEnvelopeInternal())) {
      return alwaysHoldsApart;
    }
    if (first instanceof Point point && !point.isEmpty()) {
      if (second instanceof Point other && !other.isEmpty()) {
        return holdsForPoints(point.getX() == other.getX() && point.getY() == other.getY());
      }
      return holds(point.getX(), point.getY(), PreparedShape.of(b));
    }
    if (second instanceof Point point && !point.isEmpty()) {
      return holds(PreparedShape.of(a), point.getX(), point.getY());
    }
    return holds(PreparedShape.of(a), PreparedShape.of(b));
  }

  /** Tests two points, of which all that matters is whether they are the same. */
  public boolean holdsForPoints(boolean same) {
    return patterns(0, 0).match(same ? SAME_POINT : TWO_POINTS);
  }

  /** Tests a point and a shape in the same plane. */
  public boolean holds(double x, double y, PreparedShape b) {
    return patterns(0, b.dimension()).match(MatrixSearch.ofPoint(x, y, b));
  }

  /** Tests a shape and a point in the same plane. */
  public boolean holds(PreparedShape a, double x, double y) {
    return patterns(a.dimension(), 0).match(Matrix.transpose(MatrixSearch.ofPoint(x, y, a)));
  }

  private boolean holds(PreparedShape a, PreparedShape b) {
    Patterns patterns = patterns(a.dimension(), b.dimension());
    if (a.dimension() < 0 || b.dimension() < 0) {
      return patterns.match(besideNothing(a) | Matrix.transpose(besideNothing(b)));
    }
    return (a.isUniform() && b.isUniform())
        ? MatrixSearch.matches(a, b, patterns)
        : CollectionSearch.matches(a, b, patterns);
  }

  private static int besideNothing(PreparedShape shape) {
    return cell(INTERIOR, EXTERIOR, shape.dimension())
        | cell(BOUNDARY, EXTERIOR, shape.boundaryDimension())
        | cell(EXTERIOR, EXTERIOR, 2);
  }

  private Patterns patterns(int first, int second) {
    return byDimensions[4 * first + second + 5];
  }
}
