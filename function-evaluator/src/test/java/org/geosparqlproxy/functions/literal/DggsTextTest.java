package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.geosparqlproxy.functions.geometry.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DggsTextTest {
  private static final String AUSPIX = "<https://w3id.org/dggs/auspix> ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CELL (R3234)                     | CELL (R3234)
      cell(r3234)                      | CELL (R3234)
      S                                | CELL (S)
      CellList (S1, N2)                | CELLLIST ((N2 S1))
      CELLLIST ((R32 R3 R3), (R40))    | CELLLIST ((R3 R40))
      CELLLIST (())                    | CELLLIST EMPTY
      CELLLIST EMPTY                   | CELLLIST EMPTY
      """)
  void reads(String text, String canonical) {
    assertThat(Literals.text(Literals.read(AUSPIX + text, Format.DGGS)))
        .isEqualTo(AUSPIX + canonical);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <https://w3id.org/dggs/auspix> CELL (R39)                | ([HERE]R39
      <https://w3id.org/dggs/auspix> CELL (R0123456780123456)  | such as R3234
      <https://w3id.org/dggs/auspix> CELL (R3                  | R3[HERE]
      <https://w3id.org/dggs/auspix> CELL (R3) R4              | left over
      <https://w3id.org/dggs/h3> CELL (8928308280ffff0)        | such as 89
      <urn:example:grid> CELL (R3)                             | must start with
      CELL (R3)                                                | must start with
      """)
  void refuses(String text, String message) {
    Reading.assertMalformed(text, Format.DGGS, message);
  }

  @Test
  void checksItsArguments() {
    assertThatThrownBy(() -> Conversions.checkResolution("16")).hasMessageContaining("0 to 15");
    assertThatThrownBy(() -> Conversions.checkGrid("urn:example:grid"))
        .hasMessageContaining("auspix");
  }
}
