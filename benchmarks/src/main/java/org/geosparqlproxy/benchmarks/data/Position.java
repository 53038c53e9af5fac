package org.geosparqlproxy.benchmarks.data;

import java.math.BigDecimal;

/** A longitude and a latitude. */
public record Position(double x, double y) {
  /** The position of a WKT point. */
  public static Position of(String point) {
    String[] numbers =
        point.substring(point.indexOf('(') + 1, point.indexOf(')')).strip().split(" ", -1);
    return new Position(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
  }

  /** The two numbers as WKT has them, to six places. */
  public String text() {
    return decimal(x) + " " + decimal(y);
  }

  public String wkt() {
    return "POINT(" + text() + ")";
  }

  private static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e6), 6).toPlainString();
  }
}
