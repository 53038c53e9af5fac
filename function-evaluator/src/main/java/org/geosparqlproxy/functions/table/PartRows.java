package org.geosparqlproxy.functions.table;

import static org.geosparqlproxy.functions.table.Parameters.GEOM;
import static org.geosparqlproxy.functions.table.Parameters.INDEX;
import static org.geosparqlproxy.functions.table.Row.define;
import static org.geosparqlproxy.functions.table.Type.GEOMETRY;
import static org.geosparqlproxy.functions.table.Type.INTEGER;

import java.util.List;
import org.geosparqlproxy.functions.construction.Parts;
import org.geosparqlproxy.functions.construction.Patches;

/** Functions that count and take out members, vertices, rings and patches. */
final class PartRows {
  private static final String POINTS = "'MULTIPOINT((1 2), (3 4))'";
  private static final String LINE = "'LINESTRING(0 0, 1 1, 2 0)'";
  private static final String HOLED = "'POLYGON((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))'";
  private static final String SURFACE =
      "'POLYHEDRALSURFACE(((0 0, 1 0, 0 1, 0 0)), ((1 0, 1 1, 0 1, 1 0)))'";

  static final List<Definition> ALL =
      List.of(
          define("numGeometries", GEOM, INTEGER, Parts::numGeometries)
              .about(
                  "How many members a collection has; 1 for any other geometry, and 0 for"
                      + " an empty one.")
              .call(POINTS, "2"),
          define("geometryN", GEOM, INDEX, GEOMETRY, Parts::geometryN)
              .about("A member of a collection. Any other geometry is its own first member.")
              .call(POINTS + ", 2", "'POINT(3 4)'"),
          define("numPoints", GEOM, INTEGER, shape -> shape.geometry().getNumPoints())
              .about("How many vertices there are. A ring's first counts again as its last.")
              .call(HOLED, "8"),
          define("pointN", GEOM, INDEX, GEOMETRY, Parts::pointN)
              .about("A vertex of any geometry, in the order written.")
              .call(LINE + ", 2", "'POINT(1 1)'"),
          define("startPoint", GEOM, GEOMETRY, shape -> Parts.pointN(shape, 1))
              .about("The first vertex.")
              .call(LINE, "'POINT(0 0)'"),
          define(
                  "endPoint",
                  GEOM,
                  GEOMETRY,
                  shape -> Parts.pointN(shape, shape.geometry().getNumPoints()))
              .about("The last vertex.")
              .call(LINE, "'POINT(2 0)'"),
          define("exteriorRing", GEOM, GEOMETRY, Parts::exteriorRing)
              .about("A Polygon's outer ring, as a line.")
              .call(HOLED, "'LINESTRING(0 0, 9 0, 0 9, 0 0)'"),
          define("numInteriorRing", GEOM, INTEGER, Parts::numInteriorRing)
              .about("How many holes a Polygon has.")
              .call(HOLED, "1"),
          define("interiorRingN", GEOM, INDEX, GEOMETRY, Parts::interiorRingN)
              .about("A hole of a Polygon, as a line.")
              .call(HOLED + ", 1", "'LINESTRING(1 1, 1 2, 2 1, 1 1)'"),
          define("numPatches", GEOM, INTEGER, Patches::count)
              .about("How many polygons a TIN, a polyhedral surface or any other area has.")
              .call(SURFACE, "2"),
          define("patchN", GEOM, INDEX, GEOMETRY, Patches::patchN)
              .about("One of those polygons.")
              .call(SURFACE + ", 2", "'POLYGON((1 0, 1 1, 0 1, 1 0))'"),
          define("boundingPolygons", GEOM, INDEX, GEOMETRY, Patches::neighbours)
              .about("The other patches that share a whole side with this one, as a multipolygon.")
              .call(SURFACE + ", 2", "'MULTIPOLYGON(((0 0, 1 0, 0 1, 0 0)))'"));

  private PartRows() {}
}
