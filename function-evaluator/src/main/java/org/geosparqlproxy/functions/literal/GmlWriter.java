package org.geosparqlproxy.functions.literal;

import java.util.List;
import java.util.function.Consumer;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes GML, with the namespace and the CRS on the outermost element. */
final class GmlWriter {
  private final StringBuilder out = new StringBuilder();
  private final Ordinates ordinates;
  private final boolean gml2;
  private String rootAttributes;

  private GmlWriter(Shape shape, GmlVersion version) {
    Crs crs = shape.crs();
    String srsName = crs.hasOfficialAxisOrder() ? crs.iri() : "EPSG:" + crs.epsgCode();
    this.ordinates = shape.ordinates();
    this.gml2 = version == GmlVersion.V2;
    this.rootAttributes =
        " xmlns:gml=\"" + version.namespace() + "\" srsName=\"" + escape(srsName) + "\"";
  }

  static String write(Shape shape, GmlVersion version) {
    GmlWriter writer = new GmlWriter(shape, version);
    writer.geometry(shape.geometry());
    return writer.out.toString();
  }

  private static String escape(String value) {
    return value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private void geometry(Geometry geometry) {
    Cancellation.check();
    switch (GeometryType.of(geometry)) {
      case POINT ->
          element("Point", () -> vertices("pos", ((Point) geometry).getCoordinateSequence()));
      case LINESTRING -> line("LineString", (LineString) geometry);
      case POLYGON -> polygon("Polygon", geometry);
      case TRIANGLE -> polygon(gml2 ? "Polygon" : "Triangle", geometry);
      case MULTIPOINT -> collection("MultiPoint", "pointMember", geometry, this::geometry);
      case MULTILINESTRING ->
          collection(
              gml2 ? "MultiLineString" : "MultiCurve",
              gml2 ? "lineStringMember" : "curveMember",
              geometry,
              this::geometry);
      case MULTIPOLYGON ->
          collection(
              gml2 ? "MultiPolygon" : "MultiSurface",
              gml2 ? "polygonMember" : "surfaceMember",
              geometry,
              member -> polygon("Polygon", member));
      case GEOMETRYCOLLECTION ->
          collection("MultiGeometry", "geometryMember", geometry, this::geometry);
      case POLYHEDRALSURFACE -> surface("PolyhedralSurface", "PolygonPatch", geometry);
      case TIN -> surface("TriangulatedSurface", "Triangle", geometry);
    }
  }

  private void collection(
      String name, String property, Geometry members, Consumer<Geometry> write) {
    element(
        name,
        () -> {
          for (Geometry member : Geometries.members(members)) {
            element(property, () -> write.accept(member));
          }
        });
  }

  private void surface(String name, String patchName, Geometry surface) {
    if (gml2) {
      throw new GeometryException(
          Reason.WRONG_TYPE, "GML 2 has no " + name + "; use the profile \"3.2\"");
    }
    List<Geometry> patches = Geometries.members(surface);
    element(
        name, () -> element("patches", () -> patches.forEach(patch -> polygon(patchName, patch))));
  }

  private void polygon(String name, Geometry polygon) {
    element(
        name,
        () -> {
          String boundary = gml2 ? "outerBoundaryIs" : "exterior";
          for (LinearRing ring : Geometries.rings((Polygon) polygon)) {
            element(boundary, () -> line("LinearRing", ring));
            boundary = gml2 ? "innerBoundaryIs" : "interior";
          }
        });
  }

  private void line(String name, LineString line) {
    element(name, () -> vertices("posList", line.getCoordinateSequence()));
  }

  private void vertices(String name, CoordinateSequence vertices) {
    if (gml2) {
      element("coordinates", () -> Numbers.appendVertices(out, vertices, ordinates, ',', " "));
      return;
    }
    out.append("<gml:")
        .append(name)
        .append(" srsDimension=\"")
        .append(ordinates.count())
        .append("\">");
    Numbers.appendVertices(out, vertices, ordinates, ' ', " ");
    out.append("</gml:").append(name).append('>');
  }

  private void element(String name, Runnable content) {
    out.append("<gml:").append(name).append(rootAttributes).append('>');
    rootAttributes = "";
    content.run();
    out.append("</gml:").append(name).append('>');
  }
}
