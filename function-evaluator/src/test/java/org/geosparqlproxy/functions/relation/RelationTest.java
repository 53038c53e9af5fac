package org.geosparqlproxy.functions.relation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.functions.prepared.RandomShapes.wkt;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POINT(1 2) | POINT Z (1.0 2.0 9) | sfEquals sfIntersects sfWithin sfContains ehEquals
          POINT(0 0) | POINT(-0.0 -0.0) | sfEquals sfIntersects sfWithin sfContains ehEquals
          POINT EMPTY | POLYGON EMPTY | sfEquals sfDisjoint ehEquals ehDisjoint
          POLYGON EMPTY | POLYGON((0 0,1 0,1 1,0 0)) | sfDisjoint ehDisjoint
          POINT EMPTY | <urn:site:grid> POINT(1 1) | sfDisjoint ehDisjoint
          LINESTRING(0 0,1 0) | LINESTRING(0 1,1 1) | sfDisjoint ehDisjoint
          POLYGON((0 0,1 0,1 1,0 0)) | POLYGON((5 0,6 0,6 1,5 0)) | sfDisjoint ehDisjoint rcc8dc
          POLYGON((0 0,1 0,1 1,0 0)) | POLYGON((1 0,2 0,2 1,1 0)) | sfIntersects sfTouches ehMeet rcc8ec
          POLYGON((0 0,1 0,1 1,0 0)) | POLYGON((0 0,6 0,6 6,0 0)) | sfIntersects sfWithin ehCoveredBy rcc8tpp
          POLYGON((3 1,4 1,4 2,3 1)) | POLYGON((0 0,6 0,6 6,0 0)) | sfIntersects sfWithin ehInside rcc8ntpp
          POLYGON((0 0,2 0,2 2,0 0)) | POLYGON((1 0,3 1,1 2,1 0)) | sfIntersects sfOverlaps ehOverlap rcc8po
          LINESTRING(0 0,2 2) | LINESTRING(0 2,2 0) | sfIntersects sfCrosses ehOverlap
          LINESTRING(0 0,2 0) | LINESTRING(1 0,3 0) | sfIntersects sfOverlaps ehOverlap
          POLYGON((0 0,6 0,6 6,0 0)) | LINESTRING(5 1,9 1) | sfIntersects sfCrosses ehOverlap
          LINESTRING(1 1,1 1) | POINT(1 1) | sfEquals sfIntersects sfWithin sfContains ehEquals
          POINT(1 2) | POLYGON((0 0,8 4,8 0,0 4,0 0)) | sfIntersects sfWithin ehInside
          POINT(7 2) | POLYGON((0 0,8 4,8 0,0 4,0 0)) | sfIntersects sfWithin ehInside
          POINT(3 1) | MULTIPOLYGON(((0 0,7 0,0 3,0 0)),((1 0,9 1,2 5,1 0))) | sfIntersects sfWithin ehInside
          POINT(1 1) | GEOMETRYCOLLECTION(POLYGON((0 0,1 0,1 2,0 0)),POLYGON((1 0,2 0,1 2,1 0))) | sfIntersects sfWithin ehInside
          GEOMETRYCOLLECTION(POLYGON((0 0,3 0,3 3,0 0)),POINT(6 1)) | POLYGON((0 0,3 0,3 3,0 0)) | sfIntersects sfContains ehCovers
          GEOMETRYCOLLECTION(POLYGON((0 0,3 0,3 3,0 0)),LINESTRING(0 0,3 0)) | POINT(1 0) | sfIntersects sfTouches ehMeet
          GEOMETRYCOLLECTION(POLYGON((0 0,3 0,3 3,0 0)),LINESTRING(2 1,9 1)) | LINESTRING(5 0,5 2) | sfIntersects sfCrosses ehOverlap
          TIN Z (((0 0 0,1 0 0,0 1 0,0 0 0)),((0 0 0,1 0 0,0 0 1,0 0 0))) | POLYGON((0 0,1 0,0 1,0 0)) | sfEquals sfIntersects sfWithin sfContains ehEquals rcc8eq
          POINT(11 46) | <EPSG:4326> POINT(46 11) | sfEquals sfIntersects sfWithin sfContains ehEquals
          """)
  void exactlyTheseRelationsHold(String a, String b, String expected) {
    assertThat(
            Arrays.stream(Relation.values())
                .filter(relation -> relation.holds(wkt(a), wkt(b)))
                .map(Relation::localName)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void anUnknownCrsFailsOnlyIfItMustBeTransformed() {
    Shape onSite = wkt("<urn:site:grid> POINT(1 1)");

    assertThat(Relation.SF_EQUALS.holds(onSite, wkt("<urn:site:grid> POINT(1 1)"))).isTrue();
    assertThatThrownBy(() -> Relation.SF_DISJOINT.holds(onSite, wkt("POINT(9 9)")))
        .isInstanceOf(GeometryException.class)
        .hasMessageContaining("urn:site:grid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "T*F", "T*F**F***T", "T*F**X***"})
  void aMalformedPatternIsNamed(String pattern) {
    Shape point = wkt("POINT(1 1)");

    assertThatThrownBy(() -> Relation.relate(point, point, pattern))
        .hasMessageStartingWith("\"" + pattern + "\" is not a DE-9IM pattern");
  }

  @Test
  void relationsAreFoundByName() {
    assertThat(Relation.values()).hasSize(24);
    assertThat(Relation.named("ehCoveredBy")).contains(Relation.EH_COVERED_BY);
    assertThat(Relation.named("sfInside")).isEmpty();
  }
}
