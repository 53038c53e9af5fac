package org.geosparqlproxy.functions.table;

import static org.geosparqlproxy.functions.table.Parameters.GEOM;
import static org.geosparqlproxy.functions.table.Parameters.RATIO;
import static org.geosparqlproxy.functions.table.Row.define;
import static org.geosparqlproxy.functions.table.Type.GEOMETRY;

import java.util.List;
import java.util.function.UnaryOperator;
import org.geosparqlproxy.functions.construction.Centres;
import org.geosparqlproxy.functions.construction.Groups;
import org.geosparqlproxy.functions.construction.Outlines;
import org.geosparqlproxy.functions.geometry.Shape;

/** The spatial aggregates. */
final class AggregateRows {
  private static final Parameter<List<Shape>> MEMBERS = GEOM.map(List::of);
  private static final String TWO = "'POINT(0 0)' 'POINT(6 8)'";
  private static final String DART = "'POINT(0 0)' 'POINT(3 1)' 'POINT(6 0)' 'POINT(3 4)'";

  static final List<Definition> ALL =
      List.of(
          define("aggUnion", MEMBERS, GEOMETRY, Groups::union)
              .about("The points that are in any member.")
              .over(
                  "'POLYGON((0 0, 2 0, 0 2, 0 0))' 'POLYGON((2 0, 2 2, 0 2, 2 0))'",
                  "geof:aggUnion(?g)",
                  "'POLYGON((0 0, 2 0, 2 2, 0 2, 0 0))'"),
          define("aggCollect", MEMBERS, GEOMETRY, Groups::collect)
              .about("A geometry collection of the members.")
              .over(TWO, "geof:aggCollect(?g)", "'GEOMETRYCOLLECTION(POINT(0 0), POINT(6 8))'"),
          ofCollection("aggBoundingBox", Outlines::envelope)
              .about("The `envelope` of all the members.")
              .over(TWO, "geof:aggBoundingBox(?g)", "'POLYGON((0 0, 6 0, 6 8, 0 8, 0 0))'"),
          ofCollection("aggBoundingCircle", Outlines::boundingCircle)
              .about("The `boundingCircle` of all the members.")
              .over(TWO, "geof:maxX(geof:aggBoundingCircle(?g))", "8.00"),
          ofCollection("aggCentroid", Centres::centroid)
              .about("The `centroid` of all the members. Those that overlap each count in full.")
              .over(TWO, "geof:aggCentroid(?g)", "'POINT(3 4)'"),
          ofCollection("aggConvexHull", Outlines::convexHull)
              .about("The `convexHull` of all the members.")
              .over(DART, "geof:aggConvexHull(?g)", "'POLYGON((0 0, 6 0, 3 4, 0 0))'"),
          define(
                  "aggConcaveHull",
                  MEMBERS,
                  RATIO,
                  GEOMETRY,
                  (members, ratio) ->
                      Groups.construct(members, all -> Outlines.concaveHull(all, ratio)))
              .about(
                  "The `concaveHull` of all the members. The ratio runs from 0 to 1, the"
                      + " convex hull, and is 0.5 if left out.")
              .over(DART, "geof:aggConcaveHull(?g, 0.9)", "'POLYGON((0 0, 3 1, 6 0, 3 4, 0 0))'"));

  private AggregateRows() {}

  private static Row ofCollection(String name, UnaryOperator<Shape> construction) {
    return define(name, MEMBERS, GEOMETRY, members -> Groups.construct(members, construction));
  }
}
