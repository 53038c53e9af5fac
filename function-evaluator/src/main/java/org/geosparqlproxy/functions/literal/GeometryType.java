package org.geosparqlproxy.functions.literal;

import org.geosparqlproxy.functions.geometry.SurfaceKind;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The Simple Features types that literals hold, named as in WKT and numbered as in WKB. */
enum GeometryType {
  POINT(1),
  LINESTRING(2),
  POLYGON(3),
  MULTIPOINT(4),
  MULTILINESTRING(5),
  MULTIPOLYGON(6),
  GEOMETRYCOLLECTION(7),
  POLYHEDRALSURFACE(15),
  TIN(16),
  TRIANGLE(17);

  private final int code;

  GeometryType(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  /** A LinearRing counts as a line string. */
  static GeometryType of(Geometry geometry) {
    if (geometry instanceof Point) {
      return POINT;
    }
    if (geometry instanceof LineString) {
      return LINESTRING;
    }
    if (geometry instanceof Polygon) {
      return SurfaceKind.of(geometry).isPresent() ? TRIANGLE : POLYGON;
    }
    if (geometry instanceof MultiPoint) {
      return MULTIPOINT;
    }
    if (geometry instanceof MultiLineString) {
      return MULTILINESTRING;
    }
    if (geometry instanceof MultiPolygon) {
      return MULTIPOLYGON;
    }
    return SurfaceKind.of(geometry)
        .map(kind -> kind == SurfaceKind.TIN ? TIN : POLYHEDRALSURFACE)
        .orElse(GEOMETRYCOLLECTION);
  }
}
