package org.geosparqlproxy.app.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.sse.SSE;
import org.geosparqlproxy.executor.Answer;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class GeoJsonRowsTest {
  private static JsonNode feature(String a, String b) {
    String row = "(row (?a %s) (?b %s))".formatted(a, b);
    Answer answer =
        new Answer.Rows(
            Var.varList(List.of("a", "b", "unbound")), Flux.just(List.of(SSE.parseBinding(row))));
    return json(ResultStreamTest.text(answer, ResultFormat.GEOJSON))
        .required("features")
        .required(0);
  }

  private static String wkt(String text) {
    return "'" + text + "'^^<http://www.opengis.net/ont/geosparql#wktLiteral>";
  }

  private static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text.replace('\'', '"'));
  }

  @Test
  void theGeometryIsLongitudeFirstAndTheRestAreProperties() {
    assertThat(
            feature(
                "<urn:x>", wkt("<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(52.5 13.5)")))
        .isEqualTo(
            json(
                "{'type':'Feature','geometry':{'type':'Point','coordinates':[13.5,52.5]},'properties':{'a':'urn:x','unbound':null}}"));
  }

  @Test
  void aSecondGeometryIsAProperty() {
    assertThat(feature(wkt("POINT(1 2)"), wkt("POINT(3 4)")).get("properties"))
        .isEqualTo(json("{'b':'POINT(3 4)','unbound':null}"));
  }

  @Test
  void numbersAndBooleansKeepTheirTypes() {
    assertThat(feature("+01", "true").get("properties"))
        .isEqualTo(json("{'a':1,'b':true,'unbound':null}"));
    assertThat(feature("'INF'^^xsd:double", "'x'^^xsd:integer").get("properties"))
        .isEqualTo(json("{'a':'INF','b':'x','unbound':null}"));
  }

  @Test
  void aLiteralThatCannotBePlacedIsKeptAsAProperty() {
    JsonNode feature = feature(wkt("POINT(1"), "1");
    assertThat(feature.get("geometry").isNull()).isTrue();
    assertThat(feature.at("/properties/a").asString()).isEqualTo("POINT(1");
  }

  @Test
  void ringsFollowTheRightHandRule() {
    JsonNode feature = feature(wkt("POLYGON((0 0, 0 9, 9 9, 0 0), (1 3, 5 8, 1 8, 1 3))"), "1");
    assertThat(feature.at("/geometry/coordinates"))
        .isEqualTo(json("[[[0,0],[9,9],[0,9],[0,0]],[[1,3],[1,8],[5,8],[1,3]]]"));
  }
}
