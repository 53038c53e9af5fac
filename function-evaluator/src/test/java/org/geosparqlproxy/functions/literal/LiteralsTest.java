package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LiteralsTest {
  private static Node typed(String text, String datatype) {
    return NodeFactory.createLiteralDT(text, new BaseDatatype(datatype));
  }

  @ParameterizedTest
  @EnumSource
  void aBlankLiteralIsTheEmptyGeometry(Format format) {
    Shape shape = Literals.read(typed(" \n", format.datatype()));
    assertThat(shape.geometry().isEmpty()).isTrue();
    assertThat(shape.format()).isEqualTo(format);
    assertThat(Literals.read(Literals.write(shape)).geometry().isEmpty()).isTrue();
  }

  @Test
  void readsVirtuososDatatypeAsWkt() {
    Node stored = typed("POINT(1 2)", "http://www.openlinksw.com/schemas/virtrdf#Geometry");
    assertThat(Literals.write(Literals.read(stored)))
        .isEqualTo(typed("POINT(1 2)", Format.WKT.datatype()));
  }

  @Test
  void otherTermsAreNoGeometry() {
    for (Node node :
        List.of(
            NodeFactory.createLiteralString("POINT(1 2)"),
            NodeFactory.createLiteralLang("POINT(1 2)", "en"),
            NodeFactory.createURI("urn:example:a"),
            NodeFactory.createBlankNode())) {
      assertThat(Literals.isGeometry(node)).isFalse();
      assertThatThrownBy(() -> Literals.read(node)).hasMessageContaining("is not a geometry");
    }
  }

  @Test
  void readsAFiftyMegabyteCoastline() {
    int vertices = 2_200_000;
    String text =
        "POLYGON((" + "-12.3456789 54.32109876,".repeat(vertices) + "-12.3456789 54.32109876))";
    assertThat(text.length()).isGreaterThan(50 << 20);
    assertThat(Literals.read(text, Format.WKT).geometry().getNumPoints()).isEqualTo(vertices + 1);
  }

  @Test
  void refusesALiteralOverTheLimit() {
    Reading.assertRefused(
        " ".repeat(Limits.MAX_CHARACTERS + 1), Format.WKT, Reason.TOO_LARGE, "the limit is");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      WKT     | GEOMETRYCOLLECTION(
      EWKB    | 010700000001000000
      GML     | <MultiGeometry><geometryMember>
      KML     | <MultiGeometry>
      GEOJSON | {"type":"GeometryCollection","geometries":[
      """)
  void refusesDeepNesting(Format format, String opening) {
    Reading.assertRefused(opening.repeat(100_000), format, Reason.TOO_LARGE, "nested too deeply");
  }

  @ParameterizedTest
  @EnumSource(names = {"WKT", "EWKB", "GML", "KML", "GEOJSON"})
  void readsNestingUpToTheLimit(Format format) {
    String wkt =
        "GEOMETRYCOLLECTION(".repeat(Limits.MAX_NESTING)
            + "MULTIPOINT((1 2))"
            + ")".repeat(Limits.MAX_NESTING);
    assertThat(Reading.asWkt(Reading.convert(wkt, format), format)).isEqualTo(wkt);
  }

  @Test
  void neverWritesACoordinateThatItCouldNotRead() {
    Shape infinite = Shape.of(Geometries.point(Double.POSITIVE_INFINITY, 0), Crs.CRS84, Format.WKT);
    assertThatThrownBy(() -> Literals.write(infinite)).hasMessageContaining("Infinity");
  }
}
