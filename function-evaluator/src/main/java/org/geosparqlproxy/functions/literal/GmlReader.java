package org.geosparqlproxy.functions.literal;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;
import static org.geosparqlproxy.functions.literal.GmlPositions.content;
import static org.geosparqlproxy.functions.literal.GmlPositions.outsideProfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.geometry.SurfaceKind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Reads the geometries of GML 2, 3.1 and 3.2 that have straight edges. */
final class GmlReader {
  /** The elements that only hold a collection's members, segments or patches. */
  private static final Set<String> PROPERTIES =
      Set.of(
          "pointMember",
          "pointMembers",
          "lineStringMember",
          "curveMember",
          "curveMembers",
          "polygonMember",
          "surfaceMember",
          "surfaceMembers",
          "solidMember",
          "solidMembers",
          "geometryMember",
          "geometryMembers",
          "segments",
          "patches",
          "polygonPatches",
          "trianglePatches",
          "baseCurve",
          "baseSurface",
          "exterior",
          "interior");

  private final GmlPositions positions;

  private GmlReader(GmlPositions positions) {
    this.positions = positions;
  }

  static Shape read(String text) {
    XmlDocument document = new XmlDocument("GML", text);
    if (document.isBlank()) {
      return Shape.of(FACTORY.createGeometryCollection(), Crs.CRS84, Format.GML);
    }
    XmlElement root = document.parse();
    GmlPositions positions = new GmlPositions(root);
    return Shape.of(new GmlReader(positions).geometry(root, 0), positions.crs(), Format.GML);
  }

  private Geometry geometry(XmlElement element, int depth) {
    Limits.checkNesting(depth);
    Parts parts = new Parts(element::error);
    return switch (element.name()) {
      case "Point" -> parts.point(positions.of(element));
      case "LineString", "LineStringSegment" -> parts.line(positions.of(element));
      case "LinearRing" -> parts.ring(positions.of(element));
      case "Curve", "CompositeCurve" -> parts.line(joined(element, depth));
      case "OrientableCurve" -> oriented(element, parts.line(joined(element, depth)));
      case "Ring" -> parts.ring(joined(element, depth));
      case "Polygon", "PolygonPatch", "Rectangle" -> parts.polygon(rings(element, depth));
      case "Triangle" -> parts.triangle(parts.polygon(rings(element, depth)));
      case "Envelope", "Box" -> GmlEnvelope.of(element, positions.of(element), positions.crs());
      case "Surface" -> surface(members(element, Polygon.class, depth));
      case "OrientableSurface" ->
          surface(
              members(element, Polygon.class, depth).stream()
                  .map(patch -> (Polygon) oriented(element, patch))
                  .toList());
      case "PolyhedralSurface", "CompositeSurface", "Shell", "Solid" ->
          SurfaceKind.polyhedralSurface(members(element, Polygon.class, depth));
      case "TriangulatedSurface", "Tin" ->
          SurfaceKind.tin(
              members(element, Polygon.class, depth).stream().map(parts::triangle).toList());
      case "MultiPoint" ->
          FACTORY.createMultiPoint(members(element, Point.class, depth).toArray(Point[]::new));
      case "MultiLineString", "MultiCurve" ->
          FACTORY.createMultiLineString(
              members(element, LineString.class, depth).toArray(LineString[]::new));
      case "MultiPolygon", "MultiSurface" ->
          FACTORY.createMultiPolygon(
              members(element, Polygon.class, depth).toArray(Polygon[]::new));
      case "MultiGeometry", "MultiSolid" ->
          Geometries.collection(members(element, Geometry.class, depth + 1));
      default -> throw outsideProfile(element);
    };
  }

  private static Geometry oriented(XmlElement element, Geometry base) {
    return "-".equals(element.attribute("orientation")) ? base.reverse() : base;
  }

  private static Geometry surface(List<Polygon> patches) {
    return switch (patches.size()) {
      case 0 -> FACTORY.createPolygon();
      case 1 -> patches.get(0);
      default -> SurfaceKind.polyhedralSurface(patches);
    };
  }

  /** Where polygons are wanted, a surface of several patches gives all of them. */
  private <G extends Geometry> List<G> members(XmlElement parent, Class<G> kind, int depth) {
    List<G> members = new ArrayList<>();
    for (XmlElement property : content(parent)) {
      if (!PROPERTIES.contains(property.name())) {
        throw outsideProfile(property);
      }
      for (XmlElement element : inPlace(property)) {
        Geometry member = geometry(element, depth);
        for (Geometry part :
            kind.isInstance(member) ? List.of(member) : Geometries.members(member)) {
          if (!kind.isInstance(part)) {
            throw element.error(element + " cannot be part of " + parent);
          }
          members.add(kind.cast(part));
        }
      }
    }
    return members;
  }

  private static List<XmlElement> inPlace(XmlElement property) {
    if (property.children().isEmpty() && property.attribute("href") != null) {
      throw property.error(property + " refers to a geometry elsewhere; write it in place");
    }
    return property.elementsOnly();
  }

  private CoordinateSequence joined(XmlElement curve, int depth) {
    Tuples joined = new Tuples(Double.NaN);
    Coordinate end = null;
    for (LineString segment : members(curve, LineString.class, depth)) {
      if (segment.isEmpty()) {
        continue;
      }
      if (end != null && !end.equals2D(segment.getCoordinateN(0))) {
        throw curve.error("each segment of " + curve + " must start where the last one ends");
      }
      joined.addAll(segment.getCoordinateSequence(), end == null ? 0 : 1);
      end = segment.getCoordinateN(segment.getNumPoints() - 1);
    }
    return joined.take();
  }

  private List<LinearRing> rings(XmlElement polygon, int depth) {
    List<LinearRing> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (XmlElement boundary : content(polygon)) {
      List<LinearRing> rings =
          switch (boundary.name()) {
            case "exterior", "outerBoundaryIs" -> shells;
            case "interior", "innerBoundaryIs" -> holes;
            default -> throw outsideProfile(boundary);
          };
      for (XmlElement element : inPlace(boundary)) {
        if (!(geometry(element, depth) instanceof LineString line)) {
          throw element.error("expected a ring, not " + element);
        }
        rings.add(new Parts(element::error).ring(line.getCoordinateSequence()));
      }
    }
    if (shells.size() > 1 || (shells.isEmpty() && !holes.isEmpty())) {
      throw polygon.error("a polygon has one outer ring, not " + shells.size());
    }
    shells.addAll(holes);
    return shells;
  }
}
