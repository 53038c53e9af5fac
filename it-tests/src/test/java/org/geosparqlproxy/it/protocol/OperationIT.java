package org.geosparqlproxy.it.protocol;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.it.support.MockStore.POINTS_QUERY;
import static org.geosparqlproxy.it.support.Places.JOIN;
import static org.geosparqlproxy.it.support.SparqlClient.PREFIXES;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.geosparqlproxy.app.settings.SettingsException;
import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.MockStore;
import org.geosparqlproxy.it.support.Places;
import org.geosparqlproxy.it.support.PlainFuseki;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starting, settings at work, health and stopping. */
class OperationIT {
  @TempDir Path folder;

  private static int status(URI root, String path) {
    return new SparqlClient(root.resolve(path)).get().status();
  }

  @Test
  void itStartsWithTheStoreDownAndBecomesReadyAndWarmWhenThatIsUp() throws IOException {
    PlainFuseki stopped = PlainFuseki.start();
    stopped.client().replaceData(Places.DATA);
    stopped.close();
    Path warm = Files.writeString(folder.resolve("warm.rq"), PREFIXES + JOIN);
    try (Proxy proxy =
        Proxy.start(
            "--backend=" + stopped.endpoint(), "--index=10m", "--proxy.index.warm-files=" + warm)) {
      SparqlClient client = proxy.client();
      assertThat(status(proxy.url(), "actuator/health/liveness")).isEqualTo(200);
      assertThat(status(proxy.url(), "actuator/health/readiness")).isEqualTo(503);
      assertThat(client.query(JOIN).code()).isEqualTo("STORE_UNAVAILABLE");
      assertThat(client.query("ASK {}").status()).isEqualTo(502);
      assertThat(client.at("rewrite").query(JOIN).status()).isEqualTo(200);

      try (PlainFuseki store = PlainFuseki.start(stopped.port(), stopped.dataset())) {
        Eventually.holds(
            () -> assertThat(status(proxy.url(), "actuator/health/readiness")).isEqualTo(200));
        Eventually.holds(() -> assertThat(proxy.bean(Engine.class).layers()).isNotEmpty());
        assertThat(client.rows(JOIN)).hasSize(2);

        store.client().replaceData(Places.DATA + Places.towns(1));
        assertThat(client.rows(JOIN)).as("from the index").hasSize(2);
        assertThat(client.header("Cache-Control", "no-cache").rows(JOIN)).hasSize(3);

        proxy.bean(Engine.class).flush();
        Eventually.holds(() -> assertThat(proxy.bean(Engine.class).layers()).isNotEmpty());
      }
    }
  }

  @Test
  void aSettingsFileGivesPrefixesSourcesAPathAndAManagementPort() throws IOException {
    Path data =
        Files.writeString(
            folder.resolve("data.ttl"),
            PREFIXES
                + "ex:hut ex:north 2 ; ex:east 1 . ex:field geo:asWKT 'POLYGON((0 1, 2 1, 2 3, 0 3, 0 1))'^^geo:wktLiteral .");
    Path settings =
        Files.writeString(
            folder.resolve("proxy.yaml"),
            """
            proxy:
              base-path: /geo
              management-port: 0
              public-url: https://example.org/geo/
              query:
                prefixes:
                  my: http://example.org/
                  g: http://www.opengis.net/ont/geosparql#
              geometry-sources:
                custom:
                  - latitude: <http://example.org/north>
                    longitude: <http://example.org/east>
            """);
    try (Proxy proxy = Proxy.start("--config=" + settings, "--data=" + data)) {
      SparqlClient client = proxy.client();
      assertThat(proxy.endpoint()).hasPath("/geo/sparql");
      assertThat(client.param("query", "ASK { my:hut g:sfWithin my:field }").get().rows())
          .containsExactly(List.of("true"));
      assertThat(client.param("query", "SELECT ?n { my:hut my:north ?n }").get().rows())
          .containsExactly(List.of("2"));
      assertThat(client.get().body()).contains("<https://example.org/geo/sparql>");

      assertThat(status(proxy.url(), "/sparql")).isEqualTo(404);
      assertThat(status(proxy.url(), "actuator/prometheus")).isEqualTo(404);
      assertThat(status(proxy.managementUrl(), "actuator/prometheus")).isEqualTo(200);
      assertThat(status(proxy.managementUrl(), "actuator/health/readiness")).isEqualTo(200);
      assertThat(status(proxy.managementUrl(), "actuator/env")).isEqualTo(404);
      assertThat(status(proxy.managementUrl(), "sparql")).isEqualTo(404);
    }
  }

  @Test
  void aCallersLoginIsPassedOnAndAskedFor() {
    try (MockStore store = new MockStore();
        Proxy proxy = store.startProxy("--proxy.backend.forward-authorization")) {
      store.answer(aResponse().withStatus(401));
      Reply reply = proxy.client().header("Authorization", "Bearer stale").query(POINTS_QUERY);
      assertThat(reply.code()).isEqualTo("STORE_LOGIN_REQUIRED");
      assertThat(reply.header("WWW-Authenticate")).contains("Basic");
      assertThat(store.requests().get(0).getHeader("Authorization")).isEqualTo("Bearer stale");
    }
  }

  @Test
  void stoppingLetsARunningQueryFinish() {
    try (MockStore store = new MockStore()) {
      store.answer(MockStore.result(MockStore.points(100)).withChunkedDribbleDelay(10, 1500));
      CompletableFuture<List<List<String>>> rows;
      try (Proxy proxy = store.startProxy()) {
        SparqlClient client = proxy.client();
        rows = CompletableFuture.supplyAsync(() -> client.rows(POINTS_QUERY));
        Eventually.holds(() -> assertThat(store.requests()).isNotEmpty());
      }
      assertThat(rows.join()).hasSize(100);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --data=missing.ttl                       | missing.ttl: there is no such file
          --proxy.geometry-sources.built-in=osm    | choose wgs84
          --proxy.backend.functions=sfWithn        | sfWithin
          --proxy.index.warm-queries=SELECT        | proxy.index.warm-queries[0]
          --proxy.query.prefixes.1x=urn:x          | proxy.query.prefixes
          """)
  void whatTheSettingsNameIsCheckedAtStart(String flag, String message) {
    assertThatThrownBy(() -> Proxy.start(flag).close())
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }
}
