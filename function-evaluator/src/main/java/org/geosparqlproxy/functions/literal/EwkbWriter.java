package org.geosparqlproxy.functions.literal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes little-endian EWKB in Base64, after the CRS unless that is CRS84. */
final class EwkbWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteBuffer scratch = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
  private final Ordinates ordinates;

  private EwkbWriter(Ordinates ordinates) {
    this.ordinates = ordinates;
  }

  static String write(Shape shape) {
    EwkbWriter writer = new EwkbWriter(shape.ordinates());
    writer.geometry(shape.geometry());
    String data = Base64.getEncoder().encodeToString(writer.out.toByteArray());
    return shape.crs().equals(Crs.CRS84) ? data : "<" + shape.crs().iri() + "> " + data;
  }

  private void geometry(Geometry geometry) {
    geometry(geometry, GeometryType.of(geometry));
  }

  private void geometry(Geometry geometry, GeometryType type) {
    Cancellation.check();
    out.write(1);
    putInt(
        type.code()
            | (ordinates.hasZ() ? EwkbReader.Z_FLAG : 0)
            | (ordinates.hasM() ? EwkbReader.M_FLAG : 0));
    if (geometry instanceof Point point) {
      point(point);
    } else if (geometry instanceof LineString line) {
      line(line);
    } else if (geometry instanceof Polygon polygon) {
      List<LinearRing> rings = Geometries.rings(polygon);
      putInt(rings.size());
      rings.forEach(this::line);
    } else {
      putInt(geometry.getNumGeometries());
      for (Geometry member : Geometries.members(geometry)) {
        switch (type) {
          case MULTIPOLYGON, POLYHEDRALSURFACE -> geometry(member, GeometryType.POLYGON);
          default -> geometry(member);
        }
      }
    }
  }

  private void point(Point point) {
    if (point.isEmpty()) {
      for (int i = 0; i < ordinates.count(); i++) {
        putDouble(Double.NaN);
      }
    }
    vertices(point.getCoordinateSequence());
  }

  private void line(LineString line) {
    putInt(line.getNumPoints());
    vertices(line.getCoordinateSequence());
  }

  private void vertices(CoordinateSequence vertices) {
    for (int i = 0; i < vertices.size(); i++) {
      putDouble(Numbers.requireFinite(vertices.getX(i)));
      putDouble(Numbers.requireFinite(vertices.getY(i)));
      if (ordinates.hasZ()) {
        putDouble(Numbers.requireFinite(vertices.getZ(i)));
      }
      if (ordinates.hasM()) {
        putDouble(Numbers.requireFinite(vertices.getM(i)));
      }
    }
  }

  private void putInt(int value) {
    out.write(scratch.putInt(0, value).array(), 0, 4);
  }

  private void putDouble(double value) {
    out.write(scratch.putDouble(0, value).array(), 0, 8);
  }
}
