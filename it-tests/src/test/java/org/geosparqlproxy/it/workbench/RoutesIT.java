package org.geosparqlproxy.it.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What the workbench's own routes send and refuse. */
class RoutesIT {
  private static final String GEO = "http://www.opengis.net/ont/geosparql#";

  private static Proxy proxy;

  @BeforeAll
  static void start() {
    proxy =
        Proxy.start(
            "--proxy.limits.request-size=10KB",
            "--proxy.workbench.tile-url=https://{s}.tiles.example/{z}/{x}/{y}.png?key=k");
  }

  @AfterAll
  static void stop() {
    proxy.close();
  }

  @Test
  void thePolicyAllowsOnlyOwnCodeAndTheTileServersImages() {
    assertThat(new SparqlClient(proxy.url()).get().successful().header("Content-Security-Policy"))
        .startsWith("default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';")
        .contains("img-src 'self' data: https://*.tiles.example;")
        .doesNotContain("unsafe");
  }

  @Test
  void anUnchangedFileIsNotSentAgain() {
    SparqlClient file = proxy.client().at("workbench/leaflet.js");
    String tag = file.get().successful().header("ETag");

    assertThat(file.header("If-None-Match", tag).get().status()).isEqualTo(304);
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing.js", "..%2Fgeosparql-proxy.properties", "examples"})
  void nothingElseIsServedFromTheJar(String name) {
    assertThat(proxy.client().at("workbench/" + name).get().status()).isEqualTo(404);
  }

  @Test
  void eachLiteralGetsAGeometryInCrs84OrAReason() {
    JsonNode answers =
        convert(
                """
                [{"value": "<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(50 5)", "datatype": "%1$swktLiteral"},
                 {"value": "<http://example.org/moon> POINT(1 2)", "datatype": "%1$swktLiteral"},
                 {"value": "", "datatype": "%1$sgmlLiteral"},
                 {"value": "POINT(1 2)"}]"""
                    .formatted(GEO))
            .successful()
            .json();

    assertThat(answers.at("/0/geometry/coordinates/0").asDouble()).isEqualTo(5);
    assertThat(answers.at("/1/error").asString()).contains("example.org/moon");
    assertThat(answers.at("/2/error").asString()).contains("empty");
    assertThat(answers.at("/3/error").asString()).contains("datatype");
  }

  @Test
  void badAndLargeRequestsAreRefusedAndFreeTheirPlace() {
    for (String body : List.of("[{", "[1]", "[null]", "[[]]", "no")) {
      assertThat(convert(body).code()).as(body).isEqualTo("BAD_REQUEST");
    }
    assertThat(convert("[" + " ".repeat(11_000) + "]").code()).isEqualTo("REQUEST_TOO_LARGE");
    assertThat(convert("[]").successful().json().size()).isZero();
  }

  @Test
  void theWorkbenchCanBeSwitchedOff() {
    try (Proxy bare = Proxy.start("--proxy.workbench.enabled=false")) {
      assertThat(new SparqlClient(bare.url()).get().status()).isEqualTo(404);
    }
  }

  private static Reply convert(String body) {
    return proxy.client().at("workbench/geometries").post("application/json", body);
  }
}
