package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;

import org.geosparqlproxy.functions.geometry.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EwkbTest {
  private static final String ONE = "000000000000F03F";
  private static final String TWO = "0000000000000040";

  @ParameterizedTest
  @CsvSource({
    "0101000000" + ONE + TWO + ", POINT(1 2)",
    "\\x0101000000" + ONE + TWO + ", POINT(1 2)",
    "00000000013ff00000000000004000000000000000, POINT(1 2)",
    "AQEAAAAAAAAAAADwPwAAAAAAAABA, POINT(1 2)",
    "0101000080" + ONE + TWO + ONE + ", POINT Z (1 2 1)",
    "01D1070000" + ONE + TWO + ONE + ", POINT M (1 2 1)",
    "01B90B0000" + ONE + TWO + ONE + TWO + ", POINT ZM (1 2 1 2)",
    "0101000000000000000000F87F000000000000F87F, POINT EMPTY",
    "<urn:example:site> 0101000000" + ONE + TWO + ", <urn:example:site> POINT(1 2)"
  })
  void reads(String text, String wkt) {
    assertThat(Reading.asWkt(text, Format.EWKB)).isEqualTo(wkt);
  }

  @Test
  void ignoresAnEmbeddedSrid() {
    assertThat(Reading.asWkt("0101000020110F0000" + ONE + TWO, Format.EWKB))
        .isEqualTo("POINT(1 2)");
  }

  @Test
  void writesBase64() {
    assertThat(Reading.convert("POINT(1 2)", Format.EWKB))
        .isEqualTo("AQEAAAAAAAAAAADwPwAAAAAAAABA");
  }

  @Test
  void putsLegacyCoordinatesInTheOfficialOrder() {
    assertThat(Reading.asWkt(Reading.convert("SRID=4258;POINT(1 2)", Format.EWKB), Format.EWKB))
        .isEqualTo("<http://www.opengis.net/def/crs/EPSG/0/4258> POINT(2 1)");
  }

  @ParameterizedTest
  @CsvSource({
    "POINT(1 2), Base64 or hexadecimal",
    "0101000000" + ONE + ", cut short",
    "0102000000FFFFFFFF, cut short",
    "0101000000" + ONE + TWO + "00, left over",
    "0101000000" + ONE + "000000000000F07F, Infinity",
    "010800000000000000, type 8",
    "010400000001000000010200000000000000, expected a Point"
  })
  void refuses(String text, String message) {
    Reading.assertMalformed(text, Format.EWKB, message);
  }
}
