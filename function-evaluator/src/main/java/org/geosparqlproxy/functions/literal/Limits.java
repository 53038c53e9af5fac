package org.geosparqlproxy.functions.literal;

import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;

/** The bounds on a literal that is read. */
final class Limits {
  static final int MAX_CHARACTERS = 128 << 20;

  /** Collections within collections. JTS recurses over them, and so do the readers. */
  static final int MAX_NESTING = 32;

  /** Points, lines and rings, or XML elements: each costs far more heap than its text. */
  static final int MAX_PARTS = 4_000_000;

  private Limits() {}

  static void checkParts(int count) {
    if (count > MAX_PARTS) {
      throw new GeometryException(
          Reason.TOO_LARGE,
          "The geometry literal has more than %d parts; simplify or split it".formatted(MAX_PARTS));
    }
  }

  static void checkLength(String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new GeometryException(
          Reason.TOO_LARGE,
          "The geometry literal has %d characters and the limit is %d; simplify or split it"
              .formatted(text.length(), MAX_CHARACTERS));
    }
  }

  static void checkNesting(int depth) {
    if (depth > MAX_NESTING) {
      throw tooDeep();
    }
  }

  static GeometryException tooDeep() {
    return new GeometryException(
        Reason.TOO_LARGE,
        "The geometry literal is nested too deeply (the limit is %d collections); flatten it"
            .formatted(MAX_NESTING));
  }
}
