package org.geosparqlproxy.functions.table;

import static org.geosparqlproxy.functions.table.Parameters.GEOM;
import static org.geosparqlproxy.functions.table.Parameters.GEOM1;
import static org.geosparqlproxy.functions.table.Parameters.GEOM2;
import static org.geosparqlproxy.functions.table.Parameters.INDEX;
import static org.geosparqlproxy.functions.table.Parameters.LENGTH_UNIT;
import static org.geosparqlproxy.functions.table.Parameters.RATIO;
import static org.geosparqlproxy.functions.table.Parameters.TOLERANCE;
import static org.geosparqlproxy.functions.table.Parameters.number;
import static org.geosparqlproxy.functions.table.Row.define;
import static org.geosparqlproxy.functions.table.Type.GEOMETRY;

import java.util.List;
import java.util.Optional;
import org.geosparqlproxy.functions.construction.Buffers;
import org.geosparqlproxy.functions.construction.Centres;
import org.geosparqlproxy.functions.construction.Outlines;
import org.geosparqlproxy.functions.construction.Overlays;
import org.geosparqlproxy.functions.construction.Parts;
import org.geosparqlproxy.functions.unit.Unit;

/** Functions that compute a new geometry. */
final class ConstructionRows {
  private static final String SQUARE = "'POLYGON((0 0, 4 0, 4 4, 0 4, 0 0))'";
  private static final String LINE = "'LINESTRING(2 1, 6 1)'";
  private static final String DART = "'MULTIPOINT((0 0), (3 1), (6 0), (3 4))'";

  static final List<Definition> ALL =
      List.of(
          define("intersection", GEOM1, GEOM2, GEOMETRY, Overlays::intersection)
              .about("The points that are in both.")
              .call(LINE + ", " + SQUARE, "'LINESTRING(2 1, 4 1)'"),
          define("union", GEOM1, GEOM2, GEOMETRY, Overlays::union)
              .about("The points that are in either.")
              .call("'POINT(1 1)', 'POINT(2 2)'", "'MULTIPOINT((1 1), (2 2))'"),
          define("difference", GEOM1, GEOM2, GEOMETRY, Overlays::difference)
              .about("The points of the first that are not in the second.")
              .call(LINE + ", " + SQUARE, "'LINESTRING(4 1, 6 1)'"),
          define("symDifference", GEOM1, GEOM2, GEOMETRY, Overlays::symDifference)
              .about("The points that are in just one of the two.")
              .call(LINE + ", 'LINESTRING(0 1, 4 1)'", "'MULTILINESTRING((0 1, 2 1), (4 1, 6 1))'"),
          define("buffer", GEOM, number("radius"), LENGTH_UNIT, GEOMETRY, Buffers::buffer)
              .about(
                  "The area within the radius of the geometry. A negative radius shrinks an"
                      + " area, and leaves nothing of points and lines.")
              .example("geof:maxY(geof:buffer('POINT(0 60)', 100, unit:KiloM))", "60.8975"),
          define(
                  "metricBuffer",
                  GEOM,
                  number("radius"),
                  GEOMETRY,
                  (shape, radius) -> Buffers.buffer(shape, radius, Unit.METRE))
              .about("`buffer` in metres.")
              .example(
                  "geof:sfContains(geof:metricBuffer('POINT(179.9 0)', 50000),"
                      + " 'POINT(-179.9 0)')",
                  "true"),
          define("boundary", GEOM, GEOMETRY, Outlines::boundary)
              .about(
                  "An area's rings, or a line's ends. A point has an empty boundary, and a"
                      + " collection has those of its members.")
              .call(LINE, "'MULTIPOINT((2 1), (6 1))'"),
          define("envelope", GEOM, GEOMETRY, Outlines::envelope)
              .about("The bounding rectangle; a point or a line if that has no area.")
              .call("'LINESTRING(0 0, 4 4)'", SQUARE),
          define("boundingCircle", GEOM, GEOMETRY, Outlines::boundingCircle)
              .about(
                  "A polygon of 192 sides around the smallest circle that holds the"
                      + " geometry. For one point, that point.")
              .example("geof:maxY(geof:boundingCircle(" + LINE + "))", "3.00"),
          define("convexHull", GEOM, GEOMETRY, Outlines::convexHull)
              .about("The smallest convex geometry that covers this one.")
              .call(DART, "'POLYGON((0 0, 6 0, 3 4, 0 0))'"),
          define("concaveHull", GEOM, RATIO, GEOMETRY, Outlines::concaveHull)
              .about(
                  "A polygon with no holes that covers the geometry: the convex hull, worn"
                      + " away by the outer triangles of the vertices' Delaunay triangulation."
                      + " The ratio places the longest outer side that may stay between the"
                      + " triangulation's shortest side (0) and its longest (1, the convex hull)."
                      + " It is 0.5 if left out.")
              .call(DART + ", 0.9", "'POLYGON((0 0, 3 1, 6 0, 3 4, 0 0))'"),
          define("centroid", GEOM, GEOMETRY, Centres::centroid)
              .about(
                  "The centre of mass of the members of the highest dimension. It may lie"
                      + " outside the geometry.")
              .call(SQUARE, "'POINT(2 2)'"),
          define(
                  "pointOnSurface",
                  GEOM,
                  INDEX.map(Optional::of).orElse(Optional.empty()),
                  GEOMETRY,
                  (shape, index) ->
                      Centres.pointOnSurface(
                          index.map(n -> Parts.geometryN(shape, n)).orElse(shape)))
              .about(
                  "A point inside an area, or else a vertex. With an index, a point of that"
                      + " member.")
              .call("'MULTIPOINT((1 1), (2 2))', 2", "'POINT(2 2)'"),
          define("simplify", GEOM, TOLERANCE, GEOMETRY, Outlines::simplify)
              .about(
                  "Drops vertices by the Douglas-Peucker algorithm. The tolerance is in the"
                      + " unit of the coordinates. A ring that collapses is dropped, and the"
                      + " result may cross itself.")
              .call("'LINESTRING(0 0, 1 0.1, 2 0, 3 2)', 0.5", "'LINESTRING(0 0, 2 0, 3 2)'"));

  private ConstructionRows() {}
}
