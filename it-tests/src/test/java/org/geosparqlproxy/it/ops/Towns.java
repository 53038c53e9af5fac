package org.geosparqlproxy.it.ops;

/** A small layer of points, and a query that makes the proxy index it. */
final class Towns {
  static final String IN_THE_SQUARE =
      """
      SELECT ?town {
        ?town a ex:Town ; geo:asWKT ?wkt .
        FILTER(geof:sfWithin(?wkt, "POLYGON((0 0, 9 0, 9 9, 0 9, 0 0))"^^geo:wktLiteral))
      }
      """;

  private Towns() {}

  static String town(String name, String wkt) {
    return "ex:%s a ex:Town ; geo:asWKT '%s'^^geo:wktLiteral .\n".formatted(name, wkt);
  }
}
