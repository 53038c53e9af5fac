package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The non-empty points, lines and polygons of a geometry, in order, however deeply nested. */
final class Members {
  private Members() {}

  static List<Geometry> all(Geometry geometry) {
    return of(geometry, Geometry.class);
  }

  static List<Point> points(Geometry geometry) {
    return of(geometry, Point.class);
  }

  /** The lines, without the polygons' rings. */
  static List<LineString> lines(Geometry geometry) {
    return of(geometry, LineString.class);
  }

  static List<Polygon> polygons(Geometry geometry) {
    return of(geometry, Polygon.class);
  }

  /** The vertices of each point, line and ring. The arrays are the geometry's own. */
  static List<Coordinate[]> paths(Geometry geometry) {
    List<Coordinate[]> paths = new ArrayList<>();
    for (Geometry member : all(geometry)) {
      if (member instanceof Polygon polygon) {
        paths.add(polygon.getExteriorRing().getCoordinates());
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
          if (!polygon.getInteriorRingN(i).isEmpty()) {
            paths.add(polygon.getInteriorRingN(i).getCoordinates());
          }
        }
      } else {
        paths.add(member.getCoordinates());
      }
    }
    return paths;
  }

  /** The polygons as one polygon, perhaps an empty one, or as a multipolygon. */
  static Geometry areas(List<Polygon> polygons, GeometryFactory factory) {
    return polygons.isEmpty() ? factory.createPolygon() : factory.buildGeometry(polygons);
  }

  /** A polygon from its shell and then its holes. */
  static Polygon polygon(List<LinearRing> rings) {
    LinearRing[] holes = rings.subList(1, rings.size()).toArray(LinearRing[]::new);
    return rings.get(0).getFactory().createPolygon(rings.get(0), holes);
  }

  /** A collection of the same type as the model, with other members. */
  static Geometry like(GeometryCollection model, List<Geometry> members) {
    GeometryFactory factory = model.getFactory();
    return switch (model.getGeometryType()) {
      case Geometry.TYPENAME_MULTIPOINT -> factory.createMultiPoint(members.toArray(Point[]::new));
      case Geometry.TYPENAME_MULTILINESTRING ->
          factory.createMultiLineString(members.toArray(LineString[]::new));
      case Geometry.TYPENAME_MULTIPOLYGON ->
          factory.createMultiPolygon(members.toArray(Polygon[]::new));
      default -> factory.createGeometryCollection(members.toArray(Geometry[]::new));
    };
  }

  private static <T extends Geometry> List<T> of(Geometry geometry, Class<T> type) {
    List<T> members = new ArrayList<>();
    collect(geometry, type, members);
    return members;
  }

  private static <T extends Geometry> void collect(Geometry geometry, Class<T> type, List<T> out) {
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        collect(geometry.getGeometryN(i), type, out);
      }
    } else if (type.isInstance(geometry) && !geometry.isEmpty()) {
      out.add(type.cast(geometry));
    }
  }
}
