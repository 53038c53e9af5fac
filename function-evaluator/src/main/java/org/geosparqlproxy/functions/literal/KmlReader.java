package org.geosparqlproxy.functions.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads a KML geometry, or those of the placemarks in a KML document. */
final class KmlReader {
  private static final Set<String> CONTAINERS = Set.of("kml", "Document", "Folder", "Placemark");

  /** With those that are not supported, so that a placemark does not lose one unnoticed. */
  private static final Set<String> GEOMETRIES =
      Set.of(
          "Point",
          "LineString",
          "LinearRing",
          "Polygon",
          "MultiGeometry",
          "Model",
          "Track",
          "MultiTrack");

  private static final Set<String> RENDERING_HINTS =
      Set.of(
          "extrude",
          "tessellate",
          "altitudeMode",
          "seaFloorAltitudeMode",
          "altitudeOffset",
          "drawOrder");

  private KmlReader() {}

  static Shape read(String text) {
    XmlDocument document = new XmlDocument("KML", text);
    List<Geometry> found = new ArrayList<>();
    if (!document.isBlank()) {
      collect(document.parse(), found);
    }
    Geometry geometry = found.size() == 1 ? found.get(0) : Geometries.collection(found);
    return Shape.of(geometry, Crs.CRS84, Format.KML);
  }

  private static void collect(XmlElement element, List<Geometry> found) {
    if (!CONTAINERS.contains(element.name())) {
      found.add(geometry(element, 0));
      return;
    }
    for (XmlElement child : element.elementsOnly()) {
      if (CONTAINERS.contains(child.name()) || GEOMETRIES.contains(child.name())) {
        collect(child, found);
      }
    }
  }

  private static Geometry geometry(XmlElement element, int depth) {
    Parts parts = new Parts(element::error);
    return switch (element.name()) {
      case "Point" -> parts.point(vertices(element));
      case "LineString" -> parts.line(vertices(element));
      case "LinearRing" -> parts.ring(vertices(element));
      case "Polygon" -> parts.polygon(rings(element));
      case "MultiGeometry" -> {
        Limits.checkNesting(depth);
        yield Geometries.narrowestCollection(
            content(element).stream().map(member -> geometry(member, depth + 1)).toList());
      }
      default ->
          throw unexpected(element, "Point, LineString, LinearRing, Polygon or MultiGeometry");
    };
  }

  private static List<LinearRing> rings(XmlElement polygon) {
    List<LinearRing> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (XmlElement boundary : content(polygon)) {
      List<LinearRing> rings =
          switch (boundary.name()) {
            case "outerBoundaryIs" -> shells;
            case "innerBoundaryIs" -> holes;
            default -> throw unexpected(boundary, "outerBoundaryIs or innerBoundaryIs");
          };
      for (XmlElement ring : content(boundary)) {
        if (!ring.name().equals("LinearRing")) {
          throw unexpected(ring, "LinearRing");
        }
        rings.add(new Parts(ring::error).ring(vertices(ring)));
      }
    }
    if (shells.size() > 1 || (shells.isEmpty() && !holes.isEmpty())) {
      throw polygon.error("a polygon has one outer ring, not " + shells.size());
    }
    shells.addAll(holes);
    return shells;
  }

  private static CoordinateSequence vertices(XmlElement element) {
    Tuples tuples = new Tuples(0); // KML's default altitude
    for (XmlElement child : content(element)) {
      if (!child.name().equals("coordinates")) {
        throw unexpected(child, "coordinates");
      }
      tuples.addCommaSeparated(new Cursor("KML " + child, child.text()));
    }
    return tuples.take();
  }

  private static List<XmlElement> content(XmlElement element) {
    return element.elementsOnly().stream()
        .filter(child -> !RENDERING_HINTS.contains(child.name()))
        .toList();
  }

  private static GeometryException unexpected(XmlElement element, String expected) {
    return element.error("expected " + expected + ", not " + element);
  }
}
