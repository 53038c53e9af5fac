package org.geosparqlproxy.executor;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small data sets and queries that mix spatial conditions with the rest of SPARQL. */
final class RandomQueries {
  static final List<String> RELATIONS =
      List.of("sfWithin", "sfIntersects", "sfTouches", "sfDisjoint", "sfEquals", "ehContains");

  private static final List<String> THINGS = List.of("a", "b", "c");

  private final Random random;
  private int names;

  RandomQueries(long seed) {
    random = new Random(seed);
  }

  String data() {
    boolean blankFeatures = random.nextInt(3) == 0;
    return graph(6, blankFeatures)
        + "GRAPH :g1 { %s } GRAPH :g2 { %s } GRAPH :g3 { :f0 rdfs:label 'x' }"
            .formatted(graph(3, blankFeatures), graph(2, false));
  }

  private String graph(int size, boolean blankFeatures) {
    List<String> features =
        IntStream.range(0, size)
            .mapToObj(i -> (blankFeatures && i % 3 == 2 ? "_:f" : ":f") + i)
            .toList();
    StringBuilder triples = new StringBuilder();
    for (String feature : features) {
      triples.append(
          "%s a %s ; :code %d .%n".formatted(feature, pick(":A", ":A", ":B"), random.nextInt(2)));
      for (int i = pick(0, 1, 1, 1, 1, 2); i > 0; i--) {
        String geometry = pick(":", "_:") + "shape" + ++names;
        triples.append(
            "%s %s %s . %3$s geo:asWKT %s .%n"
                .formatted(
                    feature,
                    random.nextInt(8) == 0 ? "geo:defaultGeometry" : "geo:hasDefaultGeometry",
                    geometry,
                    random.nextInt(12) == 0 ? "'POINT(1'^^geo:wktLiteral" : shape()));
      }
      for (int i = random.nextInt(3); i > 0; i--) {
        triples.append("%s rdfs:label 'l%d' .%n".formatted(feature, random.nextInt(3)));
      }
      if (random.nextBoolean()) {
        triples.append(
            "%s %s %s .%n"
                .formatted(feature, pick(":near", ":near", "geo:sfWithin"), pick(features)));
      }
    }
    return triples.toString();
  }

  private String shape() {
    int x = random.nextInt(4);
    int y = random.nextInt(3);
    int east = x + 1 + random.nextInt(3);
    int north = y + 1 + random.nextInt(2);
    return "'%s'^^geo:wktLiteral"
        .formatted(
            pick(
                "POINT(%d %d)".formatted(x, y),
                "<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(%d %d)".formatted(y, x),
                "LINESTRING(%d %d, %d %d)".formatted(x, y, east, north),
                "POLYGON((%d %d, %d %2$d, %3$d %d, %1$d %4$d, %1$d %2$d))"
                    .formatted(x, y, east, north),
                "POLYGON((%d %d, %d %2$d, %3$d %d, %1$d %4$d, %1$d %2$d))"
                    .formatted(x, y, east, north)));
  }

  String query() {
    String where = group(2);
    String a = thing();
    return switch (random.nextInt(8)) {
      case 0 -> "SELECT DISTINCT %s %s".formatted(a, where);
      case 1 ->
          "SELECT %s (COUNT(*) AS ?rows) (COUNT(DISTINCT %s) AS ?things) %s GROUP BY %1$s"
              .formatted(a, thing(), where);
      case 2 ->
          "SELECT ?d { %s BIND(geof:metricDistance(%s, %s) AS ?d) } ORDER BY ?d LIMIT 3"
              .formatted(located("?a"), wkt("?a"), shape());
      case 3 -> "SELECT ?a ?b ?c %s".formatted(where);
      case 4 -> "SELECT %s %s".formatted(a, where);
      default -> "SELECT * " + where;
    };
  }

  private String group(int depth) {
    StringBuilder group = new StringBuilder("{ ").append(triples());
    for (int i = random.nextInt(3); i > 0; i--) {
      group.append(depth == 0 ? pick(triples(), filter()) : element(depth - 1)).append(' ');
    }
    return group.append('}').toString();
  }

  private String element(int depth) {
    String a = thing();
    return switch (random.nextInt(15)) {
      case 0, 1 -> "OPTIONAL " + group(depth);
      case 2 -> "MINUS " + group(depth);
      case 3 -> group(depth) + " UNION " + group(depth);
      case 4, 5 -> "FILTER %s %s".formatted(pick("EXISTS", "NOT EXISTS"), existsPattern());
      case 6 ->
          "BIND(%s AS ?v%d)"
              .formatted(pick("EXISTS " + existsPattern(), spatialTest(thing(), thing())), ++names);
      case 7 -> "GRAPH %s %s".formatted(pick("?g", "?g", ":g1", ":missing"), group(depth));
      case 8 -> "{ SELECT %s %s %s }".formatted(pick("DISTINCT", ""), a, group(depth));
      case 9 ->
          "{ SELECT %s (COUNT(*) AS ?v%d) %s %s }"
              .formatted(
                  depth == 0 ? "" : a, ++names, group(depth), depth == 0 ? "" : "GROUP BY " + a);
      case 10 -> "VALUES %s { :f0 :f1 %s }".formatted(a, pick(":f1", ":f3", "UNDEF"));
      case 11 -> group(depth);
      case 12 -> triples();
      default -> filter();
    };
  }

  /** Jena gives the outer row only to the first part of a join, so nothing else here reads it. */
  private String existsPattern() {
    String test = spatialTest(thing(), thing());
    return switch (random.nextInt(7)) {
      case 0 -> "{ %s UNION %s }".formatted(group(0), group(0));
      case 1 -> "{ %s BIND(%s AS ?v%d) FILTER(?v%3$d) }".formatted(located(thing()), test, ++names);
      case 2 -> "{ %s FILTER NOT EXISTS %s }".formatted(triples(), group(0));
      case 3 -> "{ GRAPH ?g %s }".formatted(group(0));
      default -> group(0);
    };
  }

  private String triples() {
    String a = thing();
    String b = thing();
    String relation = "geo:" + pick(RELATIONS);
    return switch (random.nextInt(17)) {
      case 14 ->
          "%s %s rdfs:label %2$sLabel . %s FILTER(%s) "
              .formatted(located(a), a, pick("", located(b)), spatialTest(a, b));
      case 15 ->
          "%s %s geo:hasDefaultGeometry/geo:asWKT %s FILTER(%s) "
              .formatted(located(a), pick(":f0", ":f1"), wkt(b), spatialTest(a, b));
      case 16 ->
          "%s %s { %s FILTER(%s) } "
              .formatted(
                  located(a),
                  pick("OPTIONAL", "FILTER NOT EXISTS"),
                  // Jena's reference engine drops unmatched rows where OPTIONAL has only a FILTER.
                  pick("VALUES ?one { 1 }", ":f1 geo:hasDefaultGeometry/geo:asWKT " + wkt(b)),
                  spatialTest(a, b));
      case 0 -> "%s a %s . ".formatted(a, pick(":A", ":B"));
      case 1 -> "%s rdfs:label %1$sLabel . ".formatted(a);
      case 2 -> "%s :near %s . ".formatted(a, b);
      case 3 -> located(a);
      case 4 -> "%s a :A ; %s %s . %3$s a %s . ".formatted(a, relation, b, pick(":A", ":B"));
      case 5 -> "%s %s %s . %1$s rdfs:label %1$sLabel . ".formatted(a, relation, pick(b, ":f1"));
      case 6 -> "%s a :B . %s %s %1$s . ".formatted(a, pick(b, ":f0"), relation);
      case 7 ->
          "%s a :B ; %s %s . "
              .formatted(a, pick(relation + "/:near", "^" + relation, ":near|" + relation), b);
      case 8 ->
          "%s a :B . %s %s %s . "
              .formatted(
                  a,
                  pick(a, a, ":f0"),
                  pick(relation + "+", "(:near|geo:sfWithin)+", "(geo:sfWithin/:near)+"),
                  b);
      case 9 ->
          "%s geo:hasDefaultGeometry %1$sShape . %1$sShape %s %s . %3$s a :B . "
              .formatted(a, relation, b);
      case 10 -> "%s %s FILTER(%s) ".formatted(located(a), located(b), spatialTest(a, b));
      case 11 ->
          "%s %s %s :code ?code . %s :code ?code FILTER(%s) "
              .formatted(located(a), located(b), a, b, spatialTest(a, b));
      default -> "%s FILTER(%s) ".formatted(located(a), spatialTest(a, b));
    };
  }

  private String located(String thing) {
    return "%s %s geo:hasDefaultGeometry/geo:asWKT %s . "
        .formatted(thing, pick("", "a :A ;"), wkt(thing));
  }

  private static String wkt(String thing) {
    return thing + "Wkt";
  }

  private String filter() {
    String a = thing();
    return "FILTER(%s) "
        .formatted(
            pick(
                a + " != " + thing(),
                "!BOUND(" + a + ")",
                "isIRI(" + a + ")",
                a + "Label != 'l0'",
                spatialTest(a, thing()),
                "!(%s)".formatted(spatialTest(a, thing()))));
  }

  private String spatialTest(String a, String b) {
    String other = pick(wkt(b), wkt(b), shape());
    return pick(
        "geof:%s(%s, %s)".formatted(pick(RELATIONS), wkt(a), other),
        "geof:%s(%s, %s)".formatted(pick(RELATIONS), other, wkt(a)),
        "geof:sfIntersects(geof:envelope(%s), %s)".formatted(wkt(a), other),
        "geof:sfWithin(%s, %s) || geof:%s(%1$s, %2$s)".formatted(wkt(a), other, pick(RELATIONS)),
        "geof:distance(%s, %s, uom:metre) %s %s"
            .formatted(
                wkt(a), other, pick("<", "<="), pick("0", "120000", "250000", "?code * 150000")));
  }

  private String thing() {
    return "?" + pick(THINGS);
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
