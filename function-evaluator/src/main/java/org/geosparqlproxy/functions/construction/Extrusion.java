package org.geosparqlproxy.functions.construction;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.geometry.SurfaceKind;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Sweeps a geometry through space. An area gives the surface of a solid, with its patches facing
 * outwards: the base, the top and then the walls. A line gives walls, and a point gives a line.
 */
public final class Extrusion {
  /** One in the base, one in the top and five in a wall. */
  private static final int VERTICES_PER_VERTEX = 7;

  private final Shape base;
  private final Coordinate shift;
  private final double groundLevel;
  private final @Nullable Period period;
  private final Ordinates ordinates;

  /** In seconds since 1970. */
  private record Period(double start, double end) {}

  private Extrusion(Shape base, Coordinate shift, double groundLevel, @Nullable Period period) {
    this.base = base;
    this.shift = shift;
    this.groundLevel = groundLevel;
    this.period = period;
    this.ordinates = Ordinates.of(true, period != null || base.hasM());
  }

  /** Straight up by a height, from the base's own Z or else from 0. */
  public static Shape up(Shape base, double height) {
    return new Extrusion(base, new Coordinate(0, 0, height), 0, null).sweep();
  }

  /** By the step from a line's start to its end. A base with no Z lies at the start's Z. */
  public static Shape along(Shape base, Shape line) {
    return along(base, line, null);
  }

  /**
   * As {@link #along(Shape, Shape)}, with M in seconds since 1970: start at the base, end on top.
   */
  public static Shape inTime(Shape base, Shape line, Instant start, Instant end) {
    if (end.isBefore(start)) {
      throw new GeometryException(
          Reason.BAD_ARGUMENT,
          "The end, " + end + ", is before the start, " + start + "; swap them");
    }
    return along(base, line, new Period(seconds(start), seconds(end)));
  }

  private static Shape along(Shape base, Shape line, @Nullable Period period) {
    if (!(line.in(base.crs()).geometry() instanceof LineString path) || path.isEmpty()) {
      throw new GeometryException(
          Reason.WRONG_TYPE,
          "The direction must be a LineString with a start and an end, such as"
              + " LINESTRING Z (0 0 0, 0 0 10)");
    }
    Coordinate from = path.getCoordinateN(0);
    Coordinate to = path.getCoordinateN(path.getNumPoints() - 1);
    double ground = line.hasZ() ? from.getZ() : 0;
    double rise = line.hasZ() ? to.getZ() - ground : 0;
    return new Extrusion(base, new Coordinate(to.x - from.x, to.y - from.y, rise), ground, period)
        .sweep();
  }

  private static double seconds(Instant instant) {
    return instant.getEpochSecond() + instant.getNano() / 1e9;
  }

  private Shape sweep() {
    Geometry geometry = base.geometry();
    new VertexBudget(0).spend((long) VERTICES_PER_VERTEX * geometry.getNumPoints());
    List<Polygon> patches = new ArrayList<>();
    List<Geometry> pieces = new ArrayList<>();
    for (Geometry member : Members.all(geometry)) {
      if (member instanceof Polygon polygon) {
        addSolid(polygon, patches);
      } else if (member instanceof Point point) {
        Coordinate[] ends = {point.getCoordinate(), point.getCoordinate()};
        pieces.add(Geometries.FACTORY.createLineString(place(ends, i -> i == 1)));
      } else {
        addWalls(member.getCoordinates(), patches);
      }
    }
    if (!patches.isEmpty() || pieces.isEmpty()) {
      pieces.add(SurfaceKind.polyhedralSurface(patches));
    }
    Geometry swept = pieces.size() == 1 ? pieces.get(0) : Geometries.narrowestCollection(pieces);
    // Cells and geohashes have no height.
    boolean flat = base.format() == Format.DGGS || base.format() == Format.GEOCODE;
    return flat ? Shape.of(swept, base.crs(), Format.WKT) : base.with(swept);
  }

  private void addSolid(Polygon polygon, List<Polygon> patches) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (Coordinate[] ring : Members.paths(polygon)) {
      boolean anticlockwise = rings.isEmpty() == (shift.getZ() >= 0);
      rings.add(Orientation.isCCW(ring) == anticlockwise ? ring : reversed(ring));
    }
    patches.add(Members.polygon(rings.stream().map(r -> ring(reversed(r), i -> false)).toList()));
    patches.add(Members.polygon(rings.stream().map(r -> ring(r, i -> true)).toList()));
    rings.forEach(ring -> addWalls(ring, patches));
  }

  private void addWalls(Coordinate[] path, List<Polygon> patches) {
    for (int i = 1; i < path.length; i++) {
      Cancellation.check();
      Coordinate from = path[i - 1];
      Coordinate to = path[i];
      if (!from.equals3D(to)) {
        Coordinate[] corners = {from, to, to, from, from};
        patches.add(Geometries.FACTORY.createPolygon(ring(corners, c -> c == 2 || c == 3)));
      }
    }
  }

  private LinearRing ring(Coordinate[] points, IntPredicate onTop) {
    return Geometries.FACTORY.createLinearRing(place(points, onTop));
  }

  private CoordinateSequence place(Coordinate[] points, IntPredicate onTop) {
    double[] values = new double[points.length * ordinates.count()];
    int at = 0;
    for (int i = 0; i < points.length; i++) {
      boolean top = onTop.test(i);
      values[at++] = points[i].x + (top ? shift.x : 0);
      values[at++] = points[i].y + (top ? shift.y : 0);
      values[at++] = (base.hasZ() ? points[i].getZ() : groundLevel) + (top ? shift.getZ() : 0);
      if (ordinates.hasM()) {
        values[at++] = period == null ? points[i].getM() : top ? period.end() : period.start();
      }
    }
    return Geometries.vertices(values, ordinates);
  }

  private static Coordinate[] reversed(Coordinate[] ring) {
    Coordinate[] copy = ring.clone();
    CoordinateArrays.reverse(copy);
    return copy;
  }
}
