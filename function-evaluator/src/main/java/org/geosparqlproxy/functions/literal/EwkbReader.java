package org.geosparqlproxy.functions.literal;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.geometry.SurfaceKind;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Reads PostGIS's extended WKB and ISO WKB, in Base64 or hexadecimal, after an optional CRS IRI. An
 * SRID inside the bytes is ignored, as the standard requires.
 */
final class EwkbReader {
  static final int Z_FLAG = 0x80000000;
  static final int M_FLAG = 0x40000000;
  private static final int SRID_FLAG = 0x20000000;
  private static final GeometryType[] TYPES = GeometryType.values();

  private final ByteBuffer in;
  private final Parts parts = new Parts(this::error);

  private EwkbReader(byte[] bytes) {
    this.in = ByteBuffer.wrap(bytes);
  }

  static Shape read(String text) {
    Cursor cursor = new Cursor("EWKB", text);
    String iri = cursor.iri();
    Crs crs = iri == null ? Crs.CRS84 : Crs.of(iri);
    if (cursor.atEnd()) {
      return Shape.of(FACTORY.createGeometryCollection(), crs, Format.EWKB);
    }
    EwkbReader reader = new EwkbReader(decode(cursor, text));
    Geometry geometry = reader.geometry(0);
    if (reader.in.hasRemaining()) {
      throw reader.error("bytes are left over after the geometry");
    }
    return Shape.of(geometry, crs, Format.EWKB);
  }

  /** The first byte is 0 or 1, so hexadecimal starts with a zero and Base64 with an A. */
  private static byte[] decode(Cursor cursor, String text) {
    boolean hex = cursor.accept("\\x") || cursor.accept("0x") || cursor.peek() == '0';
    StringBuilder digits = new StringBuilder(text.length());
    for (int i = cursor.position(); i < text.length(); i++) {
      if (!Cursor.isSpace(text.charAt(i))) {
        digits.append(text.charAt(i));
      }
    }
    try {
      return hex ? HexFormat.of().parseHex(digits) : Base64.getDecoder().decode(digits.toString());
    } catch (IllegalArgumentException e) {
      throw cursor.error("expected Base64 or hexadecimal (" + e.getMessage() + ")");
    }
  }

  private Geometry geometry(int depth) {
    need(5);
    byte order = in.get();
    if (order != 0 && order != 1) {
      throw error("the byte order must be 0 or 1, not " + order);
    }
    int header = in.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    int code = header & ~(Z_FLAG | M_FLAG | SRID_FLAG);
    GeometryType type = type(code);
    int iso = code / 1000; // 1 for Z, 2 for M, 3 for both
    Ordinates ordinates =
        Ordinates.of((header & Z_FLAG) != 0 || iso % 2 == 1, (header & M_FLAG) != 0 || iso >= 2);
    if ((header & SRID_FLAG) != 0) {
      need(4);
      in.position(in.position() + 4);
    }
    return switch (type) {
      case POINT -> point(ordinates);
      case LINESTRING -> parts.line(vertices(ordinates));
      case POLYGON -> polygon(ordinates);
      case TRIANGLE -> parts.triangle(polygon(ordinates));
      case MULTIPOINT ->
          FACTORY.createMultiPoint(members(Point.class, depth).toArray(Point[]::new));
      case MULTILINESTRING ->
          FACTORY.createMultiLineString(
              members(LineString.class, depth).toArray(LineString[]::new));
      case MULTIPOLYGON ->
          FACTORY.createMultiPolygon(members(Polygon.class, depth).toArray(Polygon[]::new));
      case POLYHEDRALSURFACE -> SurfaceKind.polyhedralSurface(members(Polygon.class, depth));
      case TIN ->
          SurfaceKind.tin(members(Polygon.class, depth).stream().map(parts::triangle).toList());
      case GEOMETRYCOLLECTION -> Geometries.collection(members(Geometry.class, depth));
    };
  }

  private GeometryType type(int code) {
    for (GeometryType type : TYPES) {
      if (code < 4000 && type.code() == code % 1000) {
        return type;
      }
    }
    throw error("geometry type " + code + " is not supported; curves must be linearised");
  }

  private <G extends Geometry> List<G> members(Class<G> kind, int depth) {
    Limits.checkNesting(depth);
    List<G> members = new ArrayList<>();
    for (int left = count(5); left > 0; left--) {
      Geometry member = geometry(depth + 1);
      if (!kind.isInstance(member)) {
        throw error("expected a " + kind.getSimpleName() + ", not a " + member.getGeometryType());
      }
      members.add(kind.cast(member));
    }
    return members;
  }

  /** WKB has no empty point, so by convention that is one whose X and Y are NaN. */
  private Point point(Ordinates ordinates) {
    double[] values = values(ordinates.count());
    boolean empty = Double.isNaN(values[0]) && Double.isNaN(values[1]);
    return parts.point(finite(empty ? new double[0] : values, ordinates));
  }

  private Polygon polygon(Ordinates ordinates) {
    List<LinearRing> rings = new ArrayList<>();
    for (int left = count(4); left > 0; left--) {
      rings.add(parts.ring(vertices(ordinates)));
    }
    if (rings.isEmpty()) {
      rings.add(parts.ring(finite(new double[0], ordinates)));
    }
    return parts.polygon(rings);
  }

  private CoordinateSequence vertices(Ordinates ordinates) {
    return finite(values(count(8 * ordinates.count()) * ordinates.count()), ordinates);
  }

  private double[] values(int count) {
    need(8L * count);
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = in.getDouble();
    }
    return values;
  }

  private CoordinateSequence finite(double[] values, Ordinates ordinates) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw error("a coordinate is " + value);
      }
    }
    return Geometries.vertices(values, ordinates);
  }

  /** A count is believed only if that many items fit in the bytes that remain. */
  private int count(int leastBytesEach) {
    need(4);
    long count = Integer.toUnsignedLong(in.getInt());
    need(count * leastBytesEach);
    return (int) count;
  }

  private void need(long bytes) {
    if (bytes > in.remaining()) {
      throw error("the geometry is cut short");
    }
  }

  private GeometryException error(String problem) {
    return new GeometryException(
        Reason.MALFORMED,
        "Malformed EWKB after byte %d of %d: %s".formatted(in.position(), in.limit(), problem));
  }
}
