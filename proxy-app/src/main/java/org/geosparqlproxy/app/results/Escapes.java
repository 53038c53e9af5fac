package org.geosparqlproxy.app.results;

import java.util.Map;
import java.util.function.IntFunction;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.ProblemException;

/** How a format writes the ASCII characters that would otherwise mean something in it. */
final class Escapes {
  static final Escapes JSON =
      new Escapes(
          Map.of('"', "\\\"", '\\', "\\\\", '\n', "\\n", '\r', "\\r", '\t', "\\t"),
          control -> "\\u%04x".formatted(control));

  /** For text and for attributes, where a parser would turn bare white space into spaces. */
  static final Escapes XML =
      new Escapes(
          Map.of(
              '&', "&amp;", '<', "&lt;", '>', "&gt;", '"', "&quot;", '\n', "&#10;", '\r', "&#13;",
              '\t', "&#9;"),
          control -> {
            throw new ProblemException(
                ErrorCode.NOT_ACCEPTABLE,
                "A value holds the character U+%04X, which XML cannot carry; ask for another format."
                    .formatted(control));
          });

  private final Map<Character, String> named;
  private final IntFunction<String> control;
  private final boolean[] escaped = new boolean[256];

  private Escapes(Map<Character, String> named, IntFunction<String> control) {
    this.named = named;
    this.control = control;
    for (char c = 0; c < 128; c++) {
      escaped[c] = c < ' ' || named.containsKey(c);
    }
  }

  /** The position of the next byte to escape, or -1. */
  int next(byte[] utf8, int from) {
    for (int i = from; i < utf8.length; i++) {
      if (escaped[utf8[i] & 0xff]) {
        return i;
      }
    }
    return -1;
  }

  String replacement(byte ascii) {
    String replacement = named.get((char) ascii);
    return replacement != null ? replacement : control.apply(ascii);
  }
}
