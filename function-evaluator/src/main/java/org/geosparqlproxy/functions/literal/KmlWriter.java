package org.geosparqlproxy.functions.literal;

import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes a KML 2.2 geometry. Every kind of collection is a MultiGeometry. */
final class KmlWriter {
  private final StringBuilder out = new StringBuilder();
  private final Ordinates ordinates;
  private String rootAttributes = " xmlns=\"http://www.opengis.net/kml/2.2\"";

  private KmlWriter(Ordinates ordinates) {
    this.ordinates = ordinates;
  }

  static String write(Shape shape) {
    KmlWriter writer = new KmlWriter(shape.ordinates());
    writer.geometry(shape.geometry());
    return writer.out.toString();
  }

  private void geometry(Geometry geometry) {
    Cancellation.check();
    if (geometry instanceof Point point) {
      vertices("Point", point.getCoordinateSequence());
    } else if (geometry instanceof LineString line) {
      vertices("LineString", line.getCoordinateSequence());
    } else if (geometry instanceof Polygon polygon) {
      element("Polygon", () -> rings(polygon));
    } else {
      element("MultiGeometry", () -> Geometries.members(geometry).forEach(this::geometry));
    }
  }

  private void rings(Polygon polygon) {
    String boundary = "outerBoundaryIs";
    for (LinearRing ring : Geometries.rings(polygon)) {
      element(boundary, () -> vertices("LinearRing", ring.getCoordinateSequence()));
      boundary = "innerBoundaryIs";
    }
  }

  private void vertices(String name, CoordinateSequence vertices) {
    element(
        name,
        () ->
            element(
                "coordinates", () -> Numbers.appendVertices(out, vertices, ordinates, ',', " ")));
  }

  private void element(String name, Runnable content) {
    out.append('<').append(name).append(rootAttributes).append('>');
    rootAttributes = "";
    content.run();
    out.append("</").append(name).append('>');
  }
}
