package org.geosparqlproxy.it.guards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.it.support.MockStore.POINTS_QUERY;
import static org.geosparqlproxy.it.support.MockStore.points;
import static org.geosparqlproxy.it.support.MockStore.result;
import static org.geosparqlproxy.it.support.SparqlClient.PREFIXES;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.MockStore;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each limit refuses with its own code, and gives back what the request held. */
class LimitsIT {
  @AutoClose private static final MockStore store = new MockStore();

  @AutoClose
  private static final Proxy proxy =
      store.startProxy(
          "--proxy.limits.request-size=10KB",
          "--proxy.limits.total-request-size=12KB",
          "--proxy.limits.nesting=10",
          "--proxy.limits.query-memory=1MB",
          "--proxy.limits.backend-requests=1",
          "--proxy.limits.concurrent-queries=1",
          "--proxy.limits.queue-timeout=500ms");

  private final SparqlClient client = proxy.client();

  @BeforeEach
  void answerOneRow() {
    store.answer(result(points(1)));
  }

  @AfterEach
  void theNextQueryWorks() {
    answerOneRow();
    Eventually.holds(() -> assertThat(client.rows(POINTS_QUERY + " ".repeat(9000))).hasSize(1));
  }

  @Test
  void requestSize() {
    String query = "ASK {}" + " ".repeat(11_000);
    assertThat(client.query(query).code()).isEqualTo("REQUEST_TOO_LARGE");
    assertThat(client.param("query", query).get().code()).isEqualTo("REQUEST_TOO_LARGE");
    Reply withNoLength =
        SparqlClient.send(
            client
                .header("Content-Type", "application/sparql-query")
                .request()
                .POST(
                    BodyPublishers.ofInputStream(
                        () -> new ByteArrayInputStream(query.getBytes(UTF_8))))
                .build());
    assertThat(withNoLength.status()).isEqualTo(413);
  }

  @Test
  void nesting() {
    assertThat(client.query("ASK " + "{".repeat(11) + "}".repeat(11)).code())
        .isEqualTo("QUERY_TOO_DEEP");
  }

  @Test
  void memory() {
    store.answer(result(points(30_000)));
    assertThat(client.query(POINTS_QUERY + " ORDER BY ?x").code()).isEqualTo("QUERY_MEMORY");
  }

  @Test
  void backendRequests() {
    assertThat(
            client
                .query("SELECT * { ex:s ex:at ?w . ex:t ex:at ?v FILTER(geof:sfEquals(?w, ?v)) }")
                .code())
        .isEqualTo("TOO_MANY_BACKEND_REQUESTS");
  }

  @Test
  void queriesAtOnceAndTheirSizeTogether() throws IOException, InterruptedException {
    store.answer(MockStore.endlessPoints());
    String large = POINTS_QUERY + " ".repeat(7000);
    try (InputStream running =
        SparqlClient.HTTP
            .send(
                client.param("query", PREFIXES + large).formRequest(), BodyHandlers.ofInputStream())
            .body()) {
      assertThat(running.read()).isEqualTo('{');
      Reply busy = client.query(POINTS_QUERY);
      assertThat(busy.code()).isEqualTo("TOO_MANY_QUERIES");
      assertThat(busy.status()).isEqualTo(503);
      assertThat(busy.header("Retry-After")).isEqualTo("1");
      assertThat(client.query(large).code()).isEqualTo("TOTAL_REQUEST_SIZE");
      assertThat(client.at("actuator/health/liveness").get().status()).isEqualTo(200);
    }
  }

  @Test
  void timeStopsTheStoreBeforeOrAfterTheAnswerHasBegun() {
    try (Proxy hasty = store.startProxy("--proxy.limits.timeout=3s")) {
      store.answer(MockStore.endlessPoints());
      assertThat(hasty.client().query(POINTS_QUERY + " ORDER BY ?x").code())
          .isEqualTo("QUERY_TIMEOUT");
      assertThatThrownBy(() -> hasty.client().query(POINTS_QUERY))
          .isInstanceOf(UncheckedIOException.class);
      Eventually.holds(() -> assertThat(store.openAnswers()).isZero());
    }
  }
}
