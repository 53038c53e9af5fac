package org.geosparqlproxy.functions.literal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.locationtech.jts.geom.CoordinateSequence;
import tools.jackson.core.io.NumberOutput;

/** Coordinates as decimal text. */
final class Numbers {
  private static final int MAX_LENGTH = 1100; // the exact decimal expansion of any double fits

  private Numbers() {}

  /** Whether the character can be part of a number. NaN, Infinity and hexadecimal cannot. */
  static boolean isPart(char c) {
    return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E';
  }

  /** The number that a run of {@link #isPart} characters spells; NaN if none, or if infinite. */
  static double parse(String text, int from, int to) {
    if (from == to || to - from > MAX_LENGTH) {
      return Double.NaN;
    }
    try {
      double value = JavaDoubleParser.parseDouble(text, from, to - from);
      return Double.isInfinite(value) ? Double.NaN : value;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The shortest digits that read back as the same value, with no exponent for usual sizes. */
  static void append(StringBuilder out, double value) {
    long whole = (long) requireFinite(value);
    if (whole == value && Math.abs(value) < 1e15) {
      out.append(whole);
      return;
    }
    // Double.toString is not always shortest before Java 19.
    String digits = NumberOutput.toString(value, true);
    boolean usualSize = Math.abs(value) > 1e-9 && Math.abs(value) < 1e15;
    out.append(
        usualSize && digits.indexOf('E') >= 0
            ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
            : digits);
  }

  static double requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new GeometryException(
          Reason.COMPUTATION_FAILED, "The geometry has a coordinate that is " + value);
    }
    return value;
  }

  /**
   * Each vertex's numbers with {@code within} between them, and {@code between} between vertices.
   */
  static void appendVertices(
      StringBuilder out,
      CoordinateSequence vertices,
      Ordinates ordinates,
      char within,
      String between) {
    for (int i = 0; i < vertices.size(); i++) {
      if (i > 0) {
        out.append(between);
      }
      append(out, vertices.getX(i));
      append(out.append(within), vertices.getY(i));
      if (ordinates.hasZ()) {
        append(out.append(within), vertices.getZ(i));
      }
      if (ordinates.hasM()) {
        append(out.append(within), vertices.getM(i));
      }
    }
  }
}
