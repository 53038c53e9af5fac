package org.geosparqlproxy.functions.geometry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Point;

/**
 * A parsed geometry literal: immutable and thread-safe, so nobody may modify its geometry.
 * Coordinates are as written, in the axis order of the CRS.
 *
 * <p>A shape holds only what its format can write, so a nested function call sees the same value as
 * one that goes through text.
 */
public final class Shape {
  /** Two shapes whose coordinates can be compared. */
  public record Pair(Shape first, Shape second) {}

  private final @Nullable Geometry geometry;
  private final @Nullable Cells cells;
  private final Crs crs;
  private final Format format;
  private final Ordinates ordinates;
  private volatile @Nullable Geometry valid;
  private volatile @Nullable Map<Class<?>, Object> derived;

  private Shape(
      @Nullable Geometry geometry,
      @Nullable Cells cells,
      Crs crs,
      Format format,
      Ordinates ordinates) {
    if (geometry != null && !(geometry instanceof Point)) {
      geometry.getEnvelopeInternal(); // JTS caches it without synchronisation
    }
    this.geometry = geometry;
    this.cells = cells;
    this.crs = crs;
    this.format = format;
    this.ordinates = ordinates;
  }

  /**
   * A shape in the given format, less any Z, M or {@link SurfaceKind} that the format cannot hold.
   * If the format cannot hold the CRS (GeoJSON in a national grid) or the type (a polygon as a
   * geohash), the shape is WKT instead.
   */
  public static Shape of(Geometry geometry, Crs crs, Format format) {
    Format fitting = holds(format, geometry, crs) ? format : Format.WKT;
    Ordinates present = Ordinates.of(geometry);
    Ordinates kept = present.and(Ordinates.of(fitting.holdsZ(), fitting.holdsM()));
    Geometry held = geometry;
    if (kept != present) {
      held = Geometries.map(held, old -> Geometries.vertices(Geometries.values(old, kept), kept));
    }
    if (!fitting.holdsSurfaceKinds()) {
      held = withoutSurfaceKinds(held);
    }
    return new Shape(held, null, crs, fitting, kept);
  }

  /** A DGGS shape. Its geometry is the cells' footprint in CRS84. */
  public static Shape of(Cells cells) {
    return new Shape(null, cells, Crs.CRS84, Format.DGGS, Ordinates.XY);
  }

  private static boolean holds(Format format, Geometry geometry, Crs crs) {
    return switch (format) {
      case WKT, GML -> true;
      case EWKB -> crs.hasOfficialAxisOrder();
      case GEOJSON, KML -> crs.equals(Crs.CRS84);
      case GEOCODE -> crs.equals(Crs.CRS84) && (geometry instanceof Point || geometry.isEmpty());
      case DGGS -> crs.equals(Crs.CRS84) && geometry.isEmpty();
    };
  }

  private static Geometry withoutSurfaceKinds(Geometry geometry) {
    if (Geometries.isPlainCollection(geometry)) {
      List<Geometry> members = Geometries.members(geometry);
      members.replaceAll(Shape::withoutSurfaceKinds);
      return Geometries.collection(members);
    }
    if (SurfaceKind.of(geometry).isEmpty()) {
      return geometry;
    }
    Geometry plain = geometry.copy();
    plain.setUserData(null);
    return plain;
  }

  public Geometry geometry() {
    return geometry != null ? geometry : Objects.requireNonNull(cells).footprint();
  }

  public Crs crs() {
    return crs;
  }

  public Format format() {
    return format;
  }

  /** The ordinates that every vertex has. */
  public Ordinates ordinates() {
    return ordinates;
  }

  public boolean hasZ() {
    return ordinates.hasZ();
  }

  public boolean hasM() {
    return ordinates.hasM();
  }

  /** Present for a Triangle, a TIN or a PolyhedralSurface. */
  public Optional<SurfaceKind> surfaceKind() {
    return geometry == null ? Optional.empty() : SurfaceKind.of(geometry);
  }

  /** Present for a DGGS literal that names its grid. */
  public Optional<Cells> cells() {
    return Optional.ofNullable(cells);
  }

  /**
   * A result computed from this shape, in the same CRS and, as far as {@link #of(Geometry, Crs,
   * Format)} allows, the same format. For a DGGS shape it is the cells that cover the result.
   */
  @SuppressWarnings("ReferenceEquality") // an untouched footprint needs no new cover
  public Shape with(Geometry result) {
    if (cells == null) {
      return of(result, crs, format);
    }
    return result == geometry() ? this : of(cells.cover(Repair.of(result)));
  }

  /**
   * This shape in another format, transformed to CRS84 if the format has no other.
   *
   * @throws GeometryException if the transformation fails, or for a geocode of anything but a
   *     point, or for DGGS, which needs a grid to be named
   */
  public Shape as(Format target) {
    if (target == format) {
      return this;
    }
    Crs targetCrs = !target.namesCrs() ? Crs.CRS84 : target == Format.EWKB ? crs.official() : crs;
    Shape converted = of(in(targetCrs).geometry(), targetCrs, target);
    if (converted.format != target) {
      throw new GeometryException(
          Reason.WRONG_TYPE,
          target == Format.GEOCODE
              ? "A geocode stands for a point, not a %s; take its geof:centroid first"
                  .formatted(geometry().getGeometryType())
              : "A DGGS literal needs a grid; use geof:asDGGS");
    }
    return converted;
  }

  /**
   * This shape with each vertex transformed. M is kept. Z is kept too, and converted only if both
   * systems define heights. The format becomes WKT if it cannot name the target.
   *
   * @throws GeometryException if either CRS is unknown, nothing links their datums, or a vertex
   *     lies where a projection breaks down
   */
  public Shape in(Crs target) {
    return crs.equals(target) ? this : of(Reprojection.full(this, target), target, format);
  }

  /**
   * The first shape as it is, and the second in the first one's CRS, for work that ignores heights.
   * DGGS shapes take part with their footprints: try {@link #relateCells} or {@link #overlayCells}
   * first.
   */
  public static Pair inOnePlane(Shape a, Shape b) {
    return new Pair(
        a, a.crs.equals(b.crs) ? b : of(Reprojection.horizontal(b, a.crs), a.crs, b.format));
  }

  /**
   * The exact DE-9IM matrix of two DGGS shapes of one grid; empty for any other pair. Cells also
   * touch across the antimeridian, where their footprints do not.
   */
  public static Optional<IntersectionMatrix> relateCells(Shape a, Shape b) {
    return a.cells != null && b.cells != null && a.cells.grid().equals(b.cells.grid())
        ? Optional.of(a.cells.relate(b.cells))
        : Optional.empty();
  }

  /** {@link Cells#overlay} of two DGGS shapes of one grid; empty for any other pair. */
  public static Optional<Shape> overlayCells(Shape a, Shape b, int operation) {
    return a.cells != null && b.cells != null && a.cells.grid().equals(b.cells.grid())
        ? Optional.of(of(a.cells.overlay(b.cells, operation)))
        : Optional.empty();
  }

  /**
   * The geometry repaired for overlay, computed once: both lobes of a bow tie are kept, a collapsed
   * polygon becomes a line, and a plain collection, TIN or PolyhedralSurface becomes the union of
   * its members. Any other valid geometry is returned as it is.
   *
   * @throws GeometryException if it needs repair and has too many {@link Crossings}
   */
  public Geometry valid() {
    Geometry known = valid;
    if (known == null) {
      known = geometry instanceof Point ? geometry : Repair.of(geometry());
      valid = known;
    }
    return known;
  }

  /**
   * A helper structure that lives as long as this shape, one per key. Threads that race may each
   * run {@code make}, but all get the same result.
   */
  public <T> T derived(Class<T> key, Function<Shape, T> make) {
    Map<Class<?>, Object> known = derived;
    if (known == null) {
      synchronized (this) {
        known = derived;
        if (known == null) {
          known = new ConcurrentHashMap<>(2);
          derived = known;
        }
      }
    }
    Object value = known.get(key);
    if (value == null) {
      // Not computeIfAbsent: one structure may be made from another.
      T made = make.apply(this);
      value = Objects.requireNonNullElse(known.putIfAbsent(key, made), made);
    }
    return key.cast(value);
  }

  /** Estimated heap bytes, without {@linkplain #derived derived} structures. */
  public long weight() {
    return 40 + (cells != null ? cells.weight() : weight(geometry()));
  }

  private long weight(Geometry part) {
    if (part instanceof GeometryCollection) {
      return 96 + Geometries.members(part).stream().mapToLong(this::weight).sum();
    }
    // Computed geometries are not packed, and a prepared one keeps an unpacked copy.
    return (part instanceof Point ? 104 : 200)
        + part.getNumPoints() * (36L + 8L * ordinates.count());
  }

  @Override
  public String toString() {
    return format + " " + crs + " " + (cells != null ? cells : geometry);
  }
}
