package org.geosparqlproxy.functions.literal;

import java.util.List;
import java.util.function.Consumer;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes ISO WKT, after the CRS unless that is CRS84. */
final class WktWriter {
  private final StringBuilder out = new StringBuilder();
  private final Ordinates ordinates;

  private WktWriter(Ordinates ordinates) {
    this.ordinates = ordinates;
  }

  static String write(Shape shape) {
    WktWriter writer = new WktWriter(shape.ordinates());
    Crs crs = shape.crs();
    if (!crs.hasOfficialAxisOrder()) {
      writer.out.append("SRID=").append(crs.epsgCode()).append(';');
    } else if (!crs.equals(Crs.CRS84)) {
      writer.out.append('<').append(crs.iri()).append("> ");
    }
    writer.tagged(shape.geometry());
    return writer.out.toString();
  }

  private void tagged(Geometry geometry) {
    out.append(GeometryType.of(geometry).name());
    if (ordinates != Ordinates.XY) {
      out.append(' ').append(ordinates.name().substring(2)).append(' ');
    } else if (geometry.isEmpty()) {
      out.append(' ');
    }
    body(geometry);
  }

  private void body(Geometry geometry) {
    Cancellation.check();
    if (geometry instanceof Point point) {
      vertices(point.getCoordinateSequence());
    } else if (geometry instanceof LineString line) {
      vertices(line.getCoordinateSequence());
    } else if (geometry instanceof Polygon polygon) {
      list(Geometries.rings(polygon), this::body);
    } else if (GeometryType.of(geometry) == GeometryType.GEOMETRYCOLLECTION) {
      list(Geometries.members(geometry), this::tagged);
    } else {
      list(Geometries.members(geometry), this::body);
    }
  }

  private void list(List<? extends Geometry> items, Consumer<Geometry> write) {
    if (items.isEmpty()) {
      out.append("EMPTY");
      return;
    }
    String separator = "(";
    for (Geometry item : items) {
      out.append(separator);
      write.accept(item);
      separator = ", ";
    }
    out.append(')');
  }

  private void vertices(CoordinateSequence vertices) {
    if (vertices.size() == 0) {
      out.append("EMPTY");
      return;
    }
    Numbers.appendVertices(out.append('('), vertices, ordinates, ' ', ", ");
    out.append(')');
  }
}
