package org.geosparqlproxy.functions.literal;

import java.util.Locale;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.jspecify.annotations.Nullable;

/** A position in a literal's text. It skips white space, and its errors show where it stands. */
final class Cursor {
  static final char END = '\uFFFF';
  private static final int CONTEXT = 40;

  private final String format;
  private final String text;
  private int at;

  Cursor(String format, String text) {
    this.format = format;
    this.text = text;
  }

  static boolean isSpace(char c) {
    return c <= ' '
        ? Character.isWhitespace(c)
        : c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF');
  }

  /** The next character that is not white space, or {@link #END}. */
  char peek() {
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (!isSpace(c)) {
        return c;
      }
    }
    return END;
  }

  boolean atEnd() {
    peek();
    return at == text.length();
  }

  /** The offset of the next character that is not white space. */
  int position() {
    peek();
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  boolean accept(char expected) {
    if (peek() != expected) {
      return false;
    }
    at++;
    return true;
  }

  /** Takes these characters, in either case, if they come next. */
  boolean accept(String expected) {
    if (!text.regionMatches(true, position(), expected, 0, expected.length())) {
      return false;
    }
    at += expected.length();
    return true;
  }

  void expect(char expected) {
    if (!accept(expected)) {
      throw error("expected '" + expected + "'");
    }
  }

  void expectEnd() {
    if (!atEnd()) {
      throw error("text is left over after the geometry");
    }
  }

  /** The next run of ASCII letters and digits, in upper case; empty if there is none. */
  String word() {
    int start = position();
    while (at < text.length()
        && text.charAt(at) < 128
        && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at).toUpperCase(Locale.ROOT);
  }

  boolean atNumber() {
    return Numbers.isPart(peek());
  }

  double number() {
    int start = position();
    int end = start;
    while (end < text.length() && Numbers.isPart(text.charAt(end))) {
      end++;
    }
    double value = Numbers.parse(text, start, end);
    if (Double.isNaN(value)) {
      throw error("expected a finite number");
    }
    at = end;
    return value;
  }

  /** Takes an IRI in angle brackets, if one comes next. */
  @Nullable String iri() {
    if (!accept('<')) {
      return null;
    }
    int end = text.indexOf('>', at);
    String iri = end < 0 ? "" : text.substring(at, end).strip();
    if (iri.isEmpty() || !isIri(iri)) {
      throw error("expected an IRI and '>'");
    }
    at = end + 1;
    return iri;
  }

  /** Whether the text can stand between angle brackets. */
  static boolean isIri(String iri) {
    for (int i = 0; i < iri.length(); i++) {
      char c = iri.charAt(i);
      if (c <= ' ' || c == '<' || c == '>' || c == '"' || c >= '\uFFFE') {
        return false;
      }
    }
    return true;
  }

  GeometryException error(String problem) {
    return errorAt(position(), problem);
  }

  /** An error that quotes the text around the offset, with a mark at the place. */
  GeometryException errorAt(int offset, String problem) {
    int place = Math.max(0, Math.min(offset, text.length()));
    int from = Math.max(0, place - CONTEXT);
    int to = Math.min(text.length(), place + CONTEXT);
    String excerpt =
        (from > 0 ? "..." : "")
            + text.substring(from, place)
            + "[HERE]"
            + text.substring(place, to)
            + (to < text.length() ? "..." : "");
    return new GeometryException(
        Reason.MALFORMED,
        "Malformed "
            + format
            + " at character "
            + (place + 1)
            + ": "
            + problem
            + ": "
            + printable(excerpt));
  }

  /** A piece of the input, cut to a length that suits a message. */
  static String quote(String piece) {
    return "'" + printable(piece.length() > 100 ? piece.substring(0, 100) + "..." : piece) + "'";
  }

  private static String printable(String excerpt) {
    StringBuilder out = new StringBuilder();
    excerpt
        .codePoints()
        .map(
            c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? ' ' : c)
        .forEach(out::appendCodePoint);
    return out.toString();
  }
}
