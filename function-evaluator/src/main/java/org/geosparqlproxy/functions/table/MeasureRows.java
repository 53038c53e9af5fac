package org.geosparqlproxy.functions.table;

import static org.geosparqlproxy.functions.table.Parameters.AREA_UNIT;
import static org.geosparqlproxy.functions.table.Parameters.GEOM;
import static org.geosparqlproxy.functions.table.Parameters.GEOM1;
import static org.geosparqlproxy.functions.table.Parameters.GEOM2;
import static org.geosparqlproxy.functions.table.Parameters.LENGTH_UNIT;
import static org.geosparqlproxy.functions.table.Parameters.number;
import static org.geosparqlproxy.functions.table.Row.define;
import static org.geosparqlproxy.functions.table.Type.BOOLEAN;
import static org.geosparqlproxy.functions.table.Type.DOUBLE;

import java.util.List;
import org.geosparqlproxy.functions.measure.Measures;
import org.geosparqlproxy.functions.unit.Unit;

/** Distances, lengths and areas, each with its twin in metres. */
final class MeasureRows {
  private static final String TWO_PLACES = "'POINT(0 0)', 'POINT(1 0)'";
  private static final String ONE_DEGREE = "'POLYGON((0 0, 1 0, 1 1, 0 1, 0 0))'";

  static final List<Definition> ALL =
      List.of(
          define("distance", GEOM1, GEOM2, LENGTH_UNIT, DOUBLE, Measures::distance)
              .about(
                  "The shortest distance between the two; 0 if they meet. An empty geometry"
                      + " has no distance.")
              .call(TWO_PLACES + ", uom:metre", "111319.49"),
          define(
                  "metricDistance",
                  GEOM1,
                  GEOM2,
                  DOUBLE,
                  (a, b) -> Measures.distance(a, b, Unit.METRE))
              .about("`distance` in metres.")
              .call("'POINT(179.5 0)', 'POINT(-179.5 0)'", "111319.49"),
          define(
                  "withinDistance",
                  GEOM1,
                  GEOM2,
                  number("distance"),
                  LENGTH_UNIT,
                  BOOLEAN,
                  Measures::withinDistance)
              .about("Whether the shortest distance between the two is at most the given one.")
              .call(TWO_PLACES + ", 112, unit:KiloM", "true"),
          define(
                  "metricWithinDistance",
                  GEOM1,
                  GEOM2,
                  number("distance"),
                  BOOLEAN,
                  (a, b, limit) -> Measures.withinDistance(a, b, limit, Unit.METRE))
              .about("`withinDistance` in metres.")
              .call(TWO_PLACES + ", 111000", "false"),
          define("length", GEOM, LENGTH_UNIT, DOUBLE, Measures::length)
              .about("The length of all lines and rings; 0 for points.")
              .call("'LINESTRING(0 0, 0 90)', unit:KiloM", "10001.966"),
          define("metricLength", GEOM, DOUBLE, shape -> Measures.length(shape, Unit.METRE))
              .about("`length` in metres.")
              .call("'LINESTRING(0 60, 1 60)'", "55800.0"),
          define("perimeter", GEOM, LENGTH_UNIT, DOUBLE, Measures::perimeter)
              .about(
                  "The length of all rings, holes included. For a geometry with no area,"
                      + " its length.")
              .call(ONE_DEGREE + ", unit:KiloM", "443.77"),
          define("metricPerimeter", GEOM, DOUBLE, shape -> Measures.perimeter(shape, Unit.METRE))
              .about("`perimeter` in metres.")
              .call(ONE_DEGREE, "443770.9"),
          define("area", GEOM, AREA_UNIT, DOUBLE, Measures::area)
              .about(
                  "The sum of the areas of the polygons; 0 for points and lines. A unit of"
                      + " length or angle stands for its square.")
              .call(ONE_DEGREE + ", unit:KiloM2", "12308.46"),
          define("metricArea", GEOM, DOUBLE, shape -> Measures.area(shape, Unit.METRE))
              .about("`area` in square metres.")
              .call("'POLYGON((-180 -90, 180 -90, 180 90, -180 90, -180 -90))'", "5.10065622e14"));

  private MeasureRows() {}
}
