package org.geosparqlproxy.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.unit.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:distance(?a, ?b) | BAD_ARGUMENT | takes 3 arguments, not 2 | uom:metre)
          geof:asGML(?a, ?b, ?c) | BAD_ARGUMENT | takes 1 or 2 arguments | profile?
          geof:aggUnion(?a, 1) | BAD_ARGUMENT | takes 1 argument, not 2 | geof:aggUnion(?g)
          geof:distance(?a, ?b, uom:stoneThrow) | UNKNOWN_UNIT | stoneThrow | KiloM
          geof:length(?a, unit:HA) | UNKNOWN_UNIT | unit of area | metre
          geof:length(?a, 5) | BAD_ARGUMENT | argument 2 (unit) | IRI
          geof:sfWithin(?a, 'POINT(1)') | MALFORMED | argument 2 (geom2) | POINT
          geof:envelope("POINT(1 2)") | NOT_A_GEOMETRY | POINT(1 2) | geo:wktLiteral
          geof:transform(?a, <urn:moon>) | UNKNOWN_CRS | urn:moon | EPSG
          geof:relate(?a, ?b, "T*F") | BAD_ARGUMENT | T*F | nine
          geof:metricBuffer(?a, "5") | BAD_ARGUMENT | "5" | number
          geof:metricBuffer(?a, "NaN"^^xsd:double) | BAD_ARGUMENT | NaN | finite
          geof:pointN(?a, 1.5) | BAD_ARGUMENT | 1.5 | whole number
          geof:aggConcaveHull(?a, 80) | BAD_ARGUMENT | 80 | from 0
          geof:simplify(?a, -1) | BAD_ARGUMENT | -1 | 0 or more
          geof:extrudeInTime(?a, ?b, 1, ?d) | BAD_ARGUMENT | (start) | xsd:dateTime
          geof:asDGGS(?a, <urn:grid>) | BAD_ARGUMENT | urn:grid | auspix
          geof:asGML(?a, "9") | BAD_ARGUMENT | (profile) | 3.2
          """)
  void aBadConstantIsRefusedWithTheOffenderAndTheFix(
      String call, Reason reason, String offender, String fix) {
    assertThatThrownBy(() -> Sparql.check(call))
        .isInstanceOfSatisfying(
            GeometryException.class, e -> assertThat(e.reason()).isEqualTo(reason))
        .hasMessageStartingWith(call.substring(0, call.indexOf('(')))
        .hasMessageContainingAll(offender, fix);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "geof:distance(?a, ?b, ?unit)",
        "geof:area(?a, \"https://qudt.org/vocab/unit/AC\"^^xsd:anyURI)",
        "geof:geometryN(?a, 0)",
        "geof:getSRID('<urn:moon> POINT(1 2)')",
        "geof:asDGGSResolution(?a, <https://w3id.org/dggs/h3>, 7)",
        "geof:aggConcaveHull(?a)"
      })
  void whatOnlyTheDataCanSettlePassesTheCheck(String call) {
    assertThatCode(() -> Sparql.check(call)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          geof:X('LINESTRING(0 0, 1 1)') | WRONG_TYPE | needs a Point
          geof:Z('POINT M (1 2 3)') | WRONG_TYPE | no Z
          geof:maxZ('POINT(1 2)') | WRONG_TYPE | no Z
          geof:minX('') | WRONG_TYPE | empty
          geof:isRing('POINT(1 2)') | WRONG_TYPE | LineString
          geof:exteriorRing('POINT(1 2)') | WRONG_TYPE | Polygon
          geof:numPatches('POINT(1 2)') | WRONG_TYPE | surface
          geof:geometryN('MULTIPOINT(1 2, 3 4)', 0) | OUT_OF_RANGE | counted from 1
          geof:pointN('LINESTRING(1 2, 3 4)', 99999999999999999999) | OUT_OF_RANGE | 2 vertices
          geof:metricLength('LINESTRING(0 0, 0 91)') | OUT_OF_RANGE | latitude of 91
          geof:metricBuffer('POINT(500000 0)', 1) | OUT_OF_RANGE | longitude
          geof:metricArea('<urn:moon> POLYGON((0 0, 1 0, 0 1, 0 0))') | UNKNOWN_CRS | urn:moon
          geof:metricBuffer('<urn:moon> POINT(0 0)', 1) | UNKNOWN_CRS | urn:moon
          geof:length('<EPSG:3857> LINESTRING(0 0, 1 1)', uom:degree) | BAD_ARGUMENT | angular
          geof:extrude('POINT Z (0 0 1e308)', 1e308) | OUT_OF_RANGE | too large
          geof:extrudeByLine('POINT(0 0)', 'POINT(1 1)') | WRONG_TYPE | LineString
          SELECT (geof:aggUnion(?g) AS ?r) { VALUES ?g {} } | BAD_ARGUMENT | empty group
          """)
  void badDataIsAnError(String call, Reason reason, String message) {
    Sparql.assertFails(call, reason, message);
  }

  @Test
  void anInterruptIsNoExpressionError() {
    Sparql.eval("1");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Sparql.eval("geof:metricBuffer('LINESTRING(0 0, 90 0)', 10)"))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void onlyALengthHasMetres() {
    assertThat(Units.metresPer(Units.QUDT + "MI")).hasValue(1609.344);
    assertThat(Units.metresPer(Units.OGC + "meter")).hasValue(1);
    assertThat(Units.metresPer(Units.OGC + "degree")).isEmpty();
    assertThat(Units.metresPer("urn:nothing")).isEmpty();
  }
}
