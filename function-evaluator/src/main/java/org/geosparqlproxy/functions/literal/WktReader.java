package org.geosparqlproxy.functions.literal;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.geometry.SurfaceKind;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Reads WKT, after an optional CRS IRI or {@code SRID=n;}. */
final class WktReader {
  private static final GeometryType[] TYPES = GeometryType.values();

  private final Cursor in;
  private final Parts parts;
  private final Doubles numbers = new Doubles();

  /** Set by a tag such as {@code Z}, or else by the first vertex. Every vertex must agree. */
  private @Nullable Ordinates ordinates;

  private WktReader(Cursor in) {
    this.in = in;
    this.parts = new Parts(in::error);
  }

  static Shape read(String text) {
    Cursor in = new Cursor("WKT", text);
    Crs crs = crs(in);
    Geometry geometry = plainPoint(in);
    if (geometry == null) {
      geometry = in.atEnd() ? FACTORY.createGeometryCollection() : new WktReader(in).tagged(0);
    }
    in.expectEnd();
    return Shape.of(geometry, crs, Format.WKT);
  }

  private static Crs crs(Cursor in) {
    String iri = in.iri();
    if (iri != null) {
      return Crs.of(iri);
    }
    if (!in.accept("SRID")) {
      return Crs.CRS84;
    }
    in.expect('=');
    int start = in.position();
    Crs crs = Crs.of("EPSG:" + in.word());
    if (crs.epsgCode() == 0) {
      throw in.errorAt(start, "expected an EPSG code");
    }
    in.expect(';');
    return crs.eastFirst();
  }

  /** Most literals are two-dimensional points, which need no buffer. Takes nothing otherwise. */
  private static @Nullable Point plainPoint(Cursor in) {
    int start = in.position();
    if (in.accept("POINT") && in.accept('(') && in.atNumber()) {
      double x = in.number();
      double y = in.number();
      if (in.accept(')')) {
        return Geometries.point(x, y);
      }
    }
    in.moveTo(start);
    return null;
  }

  private Geometry tagged(int depth) {
    Limits.checkNesting(depth);
    if (in.accept("LINEARRING")) {
      readTag();
      return parts.ring(vertices());
    }
    GeometryType type = type();
    readTag();
    return switch (type) {
      case POINT -> parts.point(vertices());
      case LINESTRING -> line();
      case POLYGON -> polygon();
      case TRIANGLE -> parts.triangle(polygon());
      case MULTIPOINT -> FACTORY.createMultiPoint(list(this::memberPoint).toArray(Point[]::new));
      case MULTILINESTRING ->
          FACTORY.createMultiLineString(list(this::line).toArray(LineString[]::new));
      case MULTIPOLYGON -> FACTORY.createMultiPolygon(list(this::polygon).toArray(Polygon[]::new));
      case POLYHEDRALSURFACE -> SurfaceKind.polyhedralSurface(list(this::polygon));
      case TIN -> SurfaceKind.tin(list(() -> parts.triangle(polygon())));
      case GEOMETRYCOLLECTION -> collection(depth);
    };
  }

  private GeometryType type() {
    for (GeometryType type : TYPES) {
      if (in.accept(type.name())) {
        return type;
      }
    }
    throw in.error("expected one of " + Arrays.toString(TYPES));
  }

  private void readTag() {
    boolean z = in.accept("Z");
    boolean m = in.accept("M");
    if (z || m) {
      ordinates = Ordinates.of(z, m);
    }
  }

  /** Each member starts from the collection's tag, and may have its own. */
  private Geometry collection(int depth) {
    Ordinates inherited = ordinates;
    return Geometries.collection(
        list(
            () -> {
              ordinates = inherited;
              return tagged(depth + 1);
            }));
  }

  private Point memberPoint() {
    char next = in.peek();
    if (next == '(' || next == 'E' || next == 'e') {
      return parts.point(vertices());
    }
    vertex();
    return parts.point(take());
  }

  private LineString line() {
    return parts.line(vertices());
  }

  private Polygon polygon() {
    return parts.polygon(list(() -> parts.ring(vertices())));
  }

  private <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    if (open()) {
      do {
        items.add(item.get());
      } while (more());
    }
    return items;
  }

  private CoordinateSequence vertices() {
    if (open()) {
      do {
        vertex();
      } while (more());
    }
    return take();
  }

  private CoordinateSequence take() {
    return numbers.take(ordinates == null ? Ordinates.XY : ordinates);
  }

  private void vertex() {
    int start = in.position();
    numbers.add(in.number());
    numbers.add(in.number());
    int count = 2;
    for (; count < 4 && in.atNumber(); count++) {
      numbers.add(in.number());
    }
    if (ordinates == null) {
      ordinates = Ordinates.of(count > 2, count > 3);
    } else if (count != ordinates.count()) {
      throw in.errorAt(start, "expected %d numbers, not %d".formatted(ordinates.count(), count));
    }
  }

  /** False for EMPTY. */
  private boolean open() {
    if (in.accept('(')) {
      return true;
    }
    if (in.accept("EMPTY")) {
      return false;
    }
    throw in.error("expected '(' or EMPTY");
  }

  private boolean more() {
    if (in.accept(',')) {
      return true;
    }
    if (in.accept(')')) {
      return false;
    }
    throw in.error("expected ',' or ')'");
  }
}
