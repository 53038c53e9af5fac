package org.geosparqlproxy.functions.prepared;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.geosparqlproxy.functions.geometry.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;

/**
 * A shape made ready for many tests: repaired, packed and indexed. Thread-safe.
 *
 * <p>Nearly every shape is <em>uniform</em>: only points, only lines, or a valid multipolygon. The
 * rest are collections of mixed or overlapping members, which stand for their union.
 */
public final class PreparedShape {
  private static final Function<Shape, PreparedShape> PREPARE = PreparedShape::new;

  private final int dimension;
  private final boolean uniform;
  private final Outline outline;
  private final Set<Coordinate> lineEnds;

  // Immutable, so threads that race to make it need no lock.
  private @Nullable AreaGrid grid;

  private PreparedShape(Shape shape) {
    Members members = Members.of(shape);
    dimension = members.dimension();
    uniform = members.isUniform();
    outline = members.outline();
    lineEnds = dimension == 1 || !uniform ? oddEnds(outline) : Set.of();
  }

  /** The shape's prepared form, which is made once and lives as long as the shape. */
  public static PreparedShape of(Shape shape) {
    return shape.geometry() instanceof Point
        ? new PreparedShape(shape)
        : shape.derived(PreparedShape.class, PREPARE);
  }

  /** Estimated heap bytes that the shape gains once it is prepared. */
  public static long weightFor(Shape shape) {
    Geometry geometry = shape.geometry();
    return geometry instanceof Point
        ? 0
        : 700 + 60L * geometry.getNumGeometries() + 46L * geometry.getNumPoints();
  }

  /** The boundary of lines, by the Simple Features rule: where an odd number of them end. */
  private static Set<Coordinate> oddEnds(Outline lines) {
    Set<Coordinate> ends = new HashSet<>();
    for (int part = 0; part < lines.parts(); part++) {
      for (int vertex : new int[] {lines.firstVertex(part), lines.lastVertex(part)}) {
        Coordinate end = new Coordinate(lines.x(vertex), lines.y(vertex));
        if (lines.dimensionAt(vertex) == 1 && !ends.remove(end)) {
          ends.add(end);
        }
      }
    }
    return ends;
  }

  /** The highest dimension of a member; -1 if the shape is empty. */
  public int dimension() {
    return dimension;
  }

  public boolean isUniform() {
    return uniform;
  }

  public Outline outline() {
    return outline;
  }

  /** The dimension of the boundary, or -1 if it has none. */
  public int boundaryDimension() {
    if (dimension == 2) {
      return 1;
    }
    return lineEnds.isEmpty() ? -1 : 0;
  }

  /** Whether an odd number of lines end there. */
  public boolean endsAt(double x, double y) {
    return !lineEnds.isEmpty() && lineEnds.contains(new Coordinate(x + 0.0, y + 0.0));
  }

  /** Whether the shape, which is not empty, is that one point. */
  public boolean isOnlyAt(double x, double y) {
    return new Box(x, y, x, y).covers(outline.box());
  }

  /** The {@link Location} of a point in the shape. */
  public int locate(double x, double y) {
    if (!uniform) {
      return UnionLocator.locate(outline, x, y, endsAt(x, y));
    }
    if (dimension == 2) {
      AreaGrid known = grid;
      if (known == null) {
        known = new AreaGrid(outline);
        grid = known;
      }
      return known.locate(x, y);
    }
    if (!outline.anySegment(x, y, x, y, segment -> outline.side(segment, x, y) == 0)) {
      return Location.EXTERIOR;
    }
    return endsAt(x, y) ? Location.BOUNDARY : Location.INTERIOR;
  }
}
