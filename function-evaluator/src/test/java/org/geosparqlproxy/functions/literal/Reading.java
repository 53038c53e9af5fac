package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;

/** Shorthand for the tests of the readers. */
final class Reading {
  private Reading() {}

  /** The text as canonical WKT, which shows its CRS, type and every ordinate. */
  static String asWkt(String text, Format format) {
    return Literals.text(Literals.read(text, format).as(Format.WKT));
  }

  static String convert(String wkt, Format format) {
    return Literals.text(Literals.read(wkt, Format.WKT).as(format));
  }

  static void assertRefused(String text, Format format, Reason reason, String message) {
    assertThatThrownBy(() -> Literals.read(text, format))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            GeometryException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  static void assertMalformed(String text, Format format, String message) {
    assertRefused(text, format, Reason.MALFORMED, message);
  }
}
