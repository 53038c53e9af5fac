package org.geosparqlproxy.functions.table;

import static org.geosparqlproxy.functions.table.Parameters.GEOM1;
import static org.geosparqlproxy.functions.table.Parameters.GEOM2;
import static org.geosparqlproxy.functions.table.Parameters.PATTERN;
import static org.geosparqlproxy.functions.table.Row.define;
import static org.geosparqlproxy.functions.table.Type.BOOLEAN;

import java.util.List;
import org.geosparqlproxy.functions.relation.Relation;

/** The 24 topological relations, and {@code relate}. */
final class RelationRows {
  private static final String SQUARE = "'POLYGON((0 0, 4 0, 4 4, 0 4, 0 0))'";
  private static final String APART = "'POLYGON((5 0, 6 0, 6 1, 5 0))'";
  private static final String BESIDE = "'POLYGON((4 0, 6 0, 4 2, 4 0))'";
  private static final String ACROSS = "'POLYGON((3 1, 6 1, 3 3, 3 1))'";
  private static final String CORNER = "'POLYGON((0 0, 2 0, 0 2, 0 0))'";
  private static final String INNER = "'POLYGON((1 1, 2 1, 1 2, 1 1))'";

  static final List<Definition> ALL =
      List.of(
          holds(
              "sfEquals",
              "The two have the same points: `T*F**FFF*`, or both are empty.",
              "'LINESTRING(0 0, 2 2)'",
              "'LINESTRING(2 2, 1 1, 0 0)'"),
          holds("sfDisjoint", "The two share no point: `FF*FF****`.", SQUARE, APART),
          holds("sfIntersects", "The two share a point.", SQUARE, "'POINT(4 4)'"),
          holds(
              "sfTouches",
              "The two meet, but their interiors do not: `FT*******`, `F**T*****` or"
                  + " `F***T****`.",
              SQUARE,
              BESIDE),
          holds(
              "sfCrosses",
              "The interiors meet, and the one of lower dimension also lies outside the"
                  + " other. Two lines cross at points: `0********`.",
              "'LINESTRING(2 2, 6 2)'",
              SQUARE),
          holds(
              "sfWithin",
              "The first lies in the second, and not only on its boundary: `T*F**F***`.",
              "'POINT(1 1)'",
              SQUARE),
          holds(
              "sfContains",
              "The second lies in the first, and not only on its boundary: `T*****FF*`.",
              SQUARE,
              "'POINT(1 1)'"),
          holds(
              "sfOverlaps",
              "Two of one dimension share a part of that dimension, and each has more:"
                  + " `T*T***T**`, or `1*T***T**` for lines.",
              SQUARE,
              ACROSS),
          holds("ehEquals", "The same as `sfEquals`.", SQUARE, SQUARE),
          holds("ehDisjoint", "The same as `sfDisjoint`.", SQUARE, APART),
          holds("ehMeet", "The same as `sfTouches`.", SQUARE, BESIDE),
          holds(
              "ehOverlap",
              "The interiors meet, and each has points outside the other: `T*T***T**`.",
              SQUARE,
              ACROSS),
          holds(
              "ehCovers",
              "The second lies in the first and reaches its boundary: `T*TFT*FF*`.",
              SQUARE,
              CORNER),
          holds(
              "ehCoveredBy",
              "The first lies in the second and reaches its boundary: `TFF*TFT**`.",
              CORNER,
              SQUARE),
          holds(
              "ehInside",
              "The first lies in the second, clear of its boundary: `TFF*FFT**`.",
              INNER,
              SQUARE),
          holds(
              "ehContains",
              "The second lies in the first, clear of its boundary: `T*TFF*FF*`.",
              SQUARE,
              INNER),
          holds("rcc8eq", "Two areas are equal: `TFFFTFFFT`.", SQUARE, SQUARE),
          holds("rcc8dc", "Two areas are disconnected: `FFTFFTTTT`.", SQUARE, APART),
          holds("rcc8ec", "Two areas are externally connected: `FFTFTTTTT`.", SQUARE, BESIDE),
          holds("rcc8po", "Two areas partly overlap: `TTTTTTTTT`.", SQUARE, ACROSS),
          holds(
              "rcc8tpp",
              "The first area is a tangential proper part of the second: `TFFTTFTTT`.",
              CORNER,
              SQUARE),
          holds(
              "rcc8tppi",
              "The second area is a tangential proper part of the first: `TTTFTTFFT`.",
              SQUARE,
              CORNER),
          holds(
              "rcc8ntpp",
              "The first area is a non-tangential proper part of the second: `TFFTFFTTT`.",
              INNER,
              SQUARE),
          holds(
              "rcc8ntppi",
              "The second area is a non-tangential proper part of the first: `TTTFFTFFT`.",
              SQUARE,
              INNER),
          define("relate", GEOM1, GEOM2, PATTERN, BOOLEAN, Relation::relate)
              .about(
                  "The DE-9IM matrix of the two matches a pattern: nine of `T`, `F`, `*`,"
                      + " `0`, `1` and `2`.")
              .call(SQUARE + ", " + BESIDE + ", \"F***1****\"", "true"));

  private RelationRows() {}

  /** A relation, with two geometries for which it holds. */
  private static Definition holds(String name, String summary, String first, String second) {
    return define(name, GEOM1, GEOM2, BOOLEAN, Relation.named(name).orElseThrow()::holds)
        .about(summary)
        .call(first + ", " + second, "true");
  }
}
