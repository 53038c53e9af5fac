package org.geosparqlproxy.functions.table;

import static org.geosparqlproxy.functions.table.Parameters.GEOM;
import static org.geosparqlproxy.functions.table.Parameters.dateTime;
import static org.geosparqlproxy.functions.table.Parameters.geometry;
import static org.geosparqlproxy.functions.table.Parameters.number;
import static org.geosparqlproxy.functions.table.Row.define;
import static org.geosparqlproxy.functions.table.Type.GEOMETRY;

import java.util.List;
import org.geosparqlproxy.functions.construction.Extrusion;

/** The functions of the 3D extension. */
final class SolidRows {
  private static final String STEP = "'LINESTRING Z (0 0 0, 1 0 3)'";

  static final List<Definition> ALL =
      List.of(
          define("extrude", GEOM, number("height"), GEOMETRY, Extrusion::up)
              .about(
                  "Sweeps the geometry upwards, from its own Z or else from 0. An area"
                      + " gives the closed polyhedral surface of the solid: base, top, then"
                      + " walls. A line gives walls, and a point gives a line.")
              .example(
                  "geof:numPatches(geof:extrude('POLYGON((0 0, 4 0, 4 2, 0 2, 0 0))', 3))", "6"),
          define("extrudeByLine", GEOM, geometry("line"), GEOMETRY, Extrusion::along)
              .about(
                  "`extrude` by the step from the line's first vertex to its last. A"
                      + " geometry with no Z starts at the Z of that first vertex.")
              .call("'POINT(5 5)', " + STEP, "'LINESTRING Z (5 5 0, 6 5 3)'"),
          define(
                  "extrudeInTime",
                  GEOM,
                  geometry("line"),
                  dateTime("start"),
                  dateTime("end"),
                  GEOMETRY,
                  Extrusion::inTime)
              .about(
                  "`extrudeByLine` with M in seconds since 1970: the start at the base and"
                      + " the end at the top. A time with no zone is in UTC.")
              .call(
                  "'POINT(5 5)', "
                      + STEP
                      + ", \"1970-01-01T00:01:00Z\"^^xsd:dateTime,"
                      + " \"1970-01-01T01:00:00Z\"^^xsd:dateTime",
                  "'LINESTRING ZM (5 5 0 60, 6 5 3 3600)'"));

  private SolidRows() {}
}
