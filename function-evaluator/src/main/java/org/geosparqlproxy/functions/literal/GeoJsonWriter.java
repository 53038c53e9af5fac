package org.geosparqlproxy.functions.literal;

import java.util.List;
import java.util.function.Consumer;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes a GeoJSON geometry object. Rings keep their direction. */
final class GeoJsonWriter {
  private final StringBuilder out = new StringBuilder();
  private final Ordinates ordinates;

  private GeoJsonWriter(Ordinates ordinates) {
    this.ordinates = ordinates;
  }

  static String write(Shape shape) {
    GeoJsonWriter writer = new GeoJsonWriter(shape.ordinates());
    writer.object(shape.geometry());
    return writer.out.toString();
  }

  private void object(Geometry geometry) {
    String type = geometry instanceof LineString ? "LineString" : geometry.getGeometryType();
    out.append("{\"type\":\"").append(type);
    if (Geometries.isPlainCollection(geometry)) {
      out.append("\",\"geometries\":");
      array(Geometries.members(geometry), this::object);
    } else {
      out.append("\",\"coordinates\":");
      coordinates(geometry);
    }
    out.append('}');
  }

  private void coordinates(Geometry geometry) {
    Cancellation.check();
    if (geometry instanceof Point point) {
      positions(point.getCoordinateSequence());
    } else if (geometry instanceof LineString line) {
      out.append('[');
      if (!line.isEmpty()) {
        positions(line.getCoordinateSequence());
      }
      out.append(']');
    } else if (geometry instanceof Polygon polygon) {
      array(Geometries.rings(polygon), this::coordinates);
    } else {
      List<Geometry> members = Geometries.members(geometry);
      if (geometry instanceof MultiPoint) {
        members.removeIf(Geometry::isEmpty); // a position cannot be empty
      }
      array(members, this::coordinates);
    }
  }

  private void positions(CoordinateSequence vertices) {
    Numbers.appendVertices(out.append('['), vertices, ordinates, ',', "],[");
    out.append(']');
  }

  private void array(List<? extends Geometry> items, Consumer<Geometry> write) {
    out.append('[');
    for (int i = 0; i < items.size(); i++) {
      out.append(i == 0 ? "" : ",");
      write.accept(items.get(i));
    }
    out.append(']');
  }
}
