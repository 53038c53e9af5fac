package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.geosparqlproxy.functions.geometry.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WktTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      point( 1.50   -2e1 )                         | POINT(1.5 -20)
      Point(+.5 5.)                                | POINT(0.5 5)
      POINTZ(1 2 3)                                | POINT Z (1 2 3)
      POINT(1 2 3)                                 | POINT Z (1 2 3)
      POINT(1 2 3 4)                               | POINT ZM (1 2 3 4)
      pointm (1 2 3)                               | POINT M (1 2 3)
      POINT Z EMPTY                                | POINT Z EMPTY
      MULTIPOINT(1 2, (3 4), EMPTY)                | MULTIPOINT((1 2), (3 4), EMPTY)
      LINEARRING(0 0,1 0,1 1,0 0)                  | LINESTRING(0 0, 1 0, 1 1, 0 0)
      Triangle((0 0,1 0,1 1,0 0))                  | TRIANGLE((0 0, 1 0, 1 1, 0 0))
      tin(((0 0 1,1 0 1,1 1 2,0 0 1)))             | TIN Z (((0 0 1, 1 0 1, 1 1 2, 0 0 1)))
      GEOMETRYCOLLECTION M(POINT(1 2 3))           | GEOMETRYCOLLECTION M (POINT M (1 2 3))
      GEOMETRYCOLLECTION(POINT(1 2 3),POINT(1 2))  | GEOMETRYCOLLECTION(POINT(1 2), POINT(1 2))
      <EPSG:4326>POINT(1 2)                        | <http://www.opengis.net/def/crs/EPSG/0/4326> POINT(1 2)
      <urn:example:site> POINT(1 2)                | <urn:example:site> POINT(1 2)
      srid=4326; POINT(1 2)                        | POINT(1 2)
      SRID=3857;POINT(1 2)                         | <http://www.opengis.net/def/crs/EPSG/0/3857> POINT(1 2)
      SRID=4258;POINT(1 2)                         | SRID=4258;POINT(1 2)
      POINT(2e-3 12345678.5)                       | POINT(0.002 12345678.5)
      POINT(1e-5 2e23)                             | POINT(0.00001 2.0E23)
      """)
  void reads(String text, String canonical) {
    assertThat(Reading.asWkt(text, Format.WKT)).isEqualTo(canonical);
  }

  @Test
  void acceptsAnyWhiteSpace() {
    assertThat(Reading.asWkt("\n\t<CRS:84>\r\n POINT\u00A0(1\t2)\n", Format.WKT))
        .isEqualTo("POINT(1 2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POINT(5)                          | POINT(5[HERE])
      POINT(1 2) and more               | left over after the geometry: POINT(1 2) [HERE]and
      POINT(1, 2)                       | at character 8
      POINT(1 2, 3 4)                   | one position
      POINT(NaN 2)                      | finite number
      POINT(1 Infinity)                 | finite number
      POINT(1e999 2)                    | finite number
      POINT(0x1p3 2)                    | finite number
      POINT(1d 2)                       | finite number
      POINT(1-2)                        | finite number
      POINT(1 2 3 4 5)                  | expected ','
      POINT Z (1 2)                     | expected 3 numbers
      LINESTRING(1 2, 3 4 5)            | expected 2 numbers
      LINESTRING(1 2)                   | two positions
      LINESTRING(2 1, 6                 | 6[HERE]
      POLYGON((0 0, 1 0, 1 1, 0 1))     | end where it starts
      POLYGON(((0 0, 1 0, 1 1, 0 0)))   | POLYGON(([HERE](0 0
      TIN(((0 0, 1 0, 1 1, 0 1, 0 0)))  | three corners
      CIRCULARSTRING(0 0, 1 1, 2 0)     | expected one of
      <EPSG:4326 POINT(1 2)             | expected an IRI
      SRID=x;POINT(1 2)                 | EPSG code
      """)
  void showsWhereItWentWrong(String text, String message) {
    Reading.assertMalformed(text, Format.WKT, message);
  }

  @Test
  void quotesOnlyTheNeighbourhoodOfAnError() {
    String text = "LINESTRING(" + "1 2, ".repeat(1000) + "oops" + ", 1 2".repeat(1000) + ")";
    assertThatThrownBy(() -> Literals.read(text, Format.WKT))
        .hasMessageContaining("character 5012")
        .hasMessageContaining("[HERE]oops")
        .satisfies(e -> assertThat(e.getMessage()).hasSizeLessThan(200));
  }
}
