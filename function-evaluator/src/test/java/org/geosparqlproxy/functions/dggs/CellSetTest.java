package org.geosparqlproxy.functions.dggs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Conversions;
import org.geosparqlproxy.functions.literal.Literals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;

class CellSetTest {
  private static final String AUSPIX = "https://w3id.org/dggs/auspix";
  private static final String H3 = "https://w3id.org/dggs/h3";

  private static Shape ausPix(String names) {
    return Literals.read("<" + AUSPIX + "> CELLLIST ((" + names + "))", Format.DGGS);
  }

  private static Shape wkt(String text) {
    return Literals.read(text, Format.WKT);
  }

  private static String relate(Shape a, Shape b) {
    return Shape.relateCells(a, b).orElseThrow().toString();
  }

  private static List<String> names(Shape shape) {
    return ((CellSet) shape.cells().orElseThrow()).names();
  }

  @ParameterizedTest
  @CsvSource({
    "P5, P50 P51 P52 P53 P54 P55 P56 P57 P58, 2FFF1FFF2",
    "P5, P544444444444444, 212FF1FF2",
    "P5, P500000000000000, 212F11FF2",
    "P5, P1, FF2F01212",
    "P5, R4, FF2FF1212",
    "R5, O333, FF2F11212", // across the antimeridian
    "R2, O3, FF2F01212",
    "N5, P1, FF2F11212", // across faces that the flat map parts
    "N1, Q111, FF2F11212",
    "S3, R7, FF2F11212",
    "N2, P1, FF2F01212",
    "N, S, FF2FF1212",
    "N4, N44, 212FF1FF2",
    "N O P Q R S, N, 212FFFFF2",
    "P5, '', FF2FF1FF2"
  })
  void relatesOnTheGlobe(String a, String b, String matrix) {
    assertThat(relate(ausPix(a), ausPix(b))).isEqualTo(matrix);
  }

  @Provide
  Arbitrary<String> equatorialCells() {
    return Combinators.combine(
            Arbitraries.of("P", "Q"),
            Arbitraries.strings().withCharRange('0', '8').ofMinLength(1).ofMaxLength(2))
        .as(String::concat)
        .list()
        .ofMinSize(1)
        .ofMaxSize(6)
        .map(names -> String.join(" ", names));
  }

  /** Away from the poles and the antimeridian, footprints are exact, so JTS is a second opinion. */
  @Property(tries = 200, seed = "1")
  void agreesWithJtsOnFootprints(
      @ForAll("equatorialCells") String first,
      @ForAll("equatorialCells") String second,
      @ForAll @IntRange(min = OverlayNG.INTERSECTION, max = OverlayNG.SYMDIFFERENCE)
          int operation) {
    Shape a = ausPix(first);
    Shape b = ausPix(second);
    assertThat(relate(a, b)).isEqualTo(RelateNG.relate(a.geometry(), b.geometry()).toString());
    assertThat(Shape.overlayCells(a, b, operation).orElseThrow().geometry().getArea())
        .isCloseTo(
            OverlayNGRobust.overlay(a.geometry(), b.geometry(), operation).getArea(), within(1e-7));
    assertThat(relate(a, a.with(a.geometry().copy()))).isEqualTo("2FFF1FFF2");
    assertThat(names(Literals.read(Literals.write(a)))).isEqualTo(names(a));
  }

  @Test
  void anH3CellEqualsItsChildren() {
    Shape cell = Conversions.asDggs(wkt("POINT(-122.41795 37.77594)"), H3, "9");
    Shape children = Conversions.asDggs(cell, H3, "10");
    assertThat(names(cell)).containsExactly("8928308280fffff");
    assertThat(names(children)).hasSize(7);
    assertThat(relate(cell, children)).isEqualTo("2FFF1FFF2");
    assertThat(relate(Conversions.asDggs(cell, H3, "0"), Conversions.asDggs(cell, H3, "12")))
        .startsWith("212");
    assertThat(Shape.relateCells(cell, ausPix("O"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON((10 40, 16 41, 13 47, 10 40), (12 42, 14 42, 13 44, 12 42))",
        "POLYGON((-180 86, 180 86, 180 90, -180 90, -180 86))",
        "MULTIPOLYGON(((177 -60, 180 -60, 180 -57, 177 -60)), ((-180 -60, -178 -60, -180 -57, -180 -60)))",
        "GEOMETRYCOLLECTION(POINT(5 5), LINESTRING(-100 30, -80 50))"
      })
  void coversTightly(String text) {
    Geometry geometry = wkt(text).geometry();
    for (String iri : List.of(AUSPIX, H3)) {
      Grid grid = Grids.named(iri).orElseThrow();
      CellSet cells = CellSet.covering(wkt(text), grid, 3);
      assertThat(cells.footprint().isValid()).isTrue();
      assertThat(RelateNG.relate(cells.footprint(), geometry, RelatePredicate.covers())).isTrue();
      for (long cell : cells.cells()) {
        assertThat(grid.resolution(cell)).isEqualTo(3);
        assertThat(RelateNG.relate(grid.outline(cell), geometry, RelatePredicate.intersects()))
            .isTrue();
      }
    }
  }

  @Test
  void wrapsWhatOverhangsTheAntimeridian() {
    assertThat(names(Conversions.asDggs(wkt("LINESTRING(179 1, 181 1)"), AUSPIX, "1")))
        .containsExactly("O3", "R5");
  }

  @Test
  void choosesAResolutionThatSuitsTheSize() {
    assertThat(names(Conversions.asDggs(wkt("POINT(1 2)"), AUSPIX)))
        .singleElement()
        .asString()
        .hasSize(16);
    assertThat(names(Conversions.asDggs(wkt("POLYGON((0 0, 1 0, 1 1, 0 1, 0 0))"), AUSPIX)))
        .hasSizeBetween(400, 6000);
    assertThat(names(Conversions.asDggs(ausPix("P1 Q22"), AUSPIX))).containsExactly("P1", "Q22");
  }

  @Test
  void aResultStaysOnItsGrid() {
    Shape cell = ausPix("P57");
    assertThat(names(cell.with(cell.geometry().getCentroid()))).containsExactly("P57");
    assertThat(names(cell.with(cell.geometry().buffer(1)))).hasSize(9);
    assertThat(names(cell.with(Geometries.FACTORY.createPolygon()))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"POLYGON((0 0, 40 0, 40 40, 0 0))", "LINESTRING(0 0, 170 80)"})
  void refusesTooManyCells(String text) {
    for (String grid : List.of(AUSPIX, H3)) {
      assertThatThrownBy(() -> Conversions.asDggs(wkt(text), grid, "15"))
          .hasMessageContaining("coarser resolution");
    }
  }
}
