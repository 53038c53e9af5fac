package org.geosparqlproxy.it.protocol;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.it.support.MockStore.POINTS_QUERY;
import static org.geosparqlproxy.it.support.MockStore.points;
import static org.geosparqlproxy.it.support.MockStore.result;
import static org.geosparqlproxy.it.support.SparqlClient.PREFIXES;

import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.http.HttpResponse.BodyHandlers;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.MockStore;
import org.geosparqlproxy.it.support.Places;
import org.geosparqlproxy.it.support.PlainFuseki;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the store is sent, and what becomes of what it sends. */
class StoreTrafficIT {
  private static final String PLAIN_QUERY = "SELECT ?w { ex:s ex:at ?w } # as it came";

  @AutoClose private static final MockStore store = new MockStore();
  @AutoClose private static final Proxy proxy = store.startProxy();
  private final SparqlClient client = proxy.client();

  @ParameterizedTest
  @ValueSource(strings = {Places.JOIN, Places.ANTI_JOIN})
  void aJoinCostsAFewRequestsAndNotOneForEachRow(String query) {
    try (PlainFuseki fuseki = PlainFuseki.start()) {
      fuseki.client().replaceData(Places.DATA + Places.towns(500));
      store.answer(aResponse().proxiedFrom("http://127.0.0.1:" + fuseki.port()));

      assertThat(client.rows(query)).hasSize(query.equals(Places.JOIN) ? 502 : 1);

      // At most three layers, and the towns in VALUES blocks of 200.
      assertThat(store.forms())
          .hasSizeBetween(1, 3 + 3)
          .allSatisfy(
              form -> assertThat(form).doesNotContainPattern("geof:\\w|function/geosparql/\\w"));
    }
  }

  @Test
  void aPlainQueryAndItsAnswerPassUnchanged() {
    store.answer(
        result("not even JSON")
            .withHeader("X-SPARQL-MaxRows", "10")
            .withHeader("Set-Cookie", "a=b"));

    Reply reply =
        client.param("timeout", "1").param("default-graph-uri", "urn:g").query(PLAIN_QUERY);

    assertThat(reply.successful().body()).isEqualTo("not even JSON");
    assertThat(reply.header("X-SPARQL-MaxRows")).isEqualTo("10");
    assertThat(reply.header("Set-Cookie")).isEmpty();
    assertThat(store.forms())
        .singleElement()
        .asString()
        .contains(PREFIXES + PLAIN_QUERY, "default-graph-uri=urn:g")
        .doesNotContain("timeout");
  }

  @Test
  void theStoresOwnErrorPassesTooButIsAProblemInAPlannedQuery() {
    store.answer(aResponse().withStatus(500).withBody("disk full"));
    Reply passed = client.query(PLAIN_QUERY);
    assertThat(passed.status()).isEqualTo(500);
    assertThat(passed.body()).isEqualTo("disk full");
    assertThat(client.query(POINTS_QUERY).code()).isEqualTo("STORE_FAILED");
  }

  @Test
  void aFormatThatTheStoreLacksIsWrittenByTheProxy() {
    store.answer(result(points(1)));
    assertThat(client.accept("text/tab-separated-values").query(PLAIN_QUERY).body())
        .startsWith("?w\n\"POINT(1 2)\"^^<");
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN_QUERY, POINTS_QUERY})
  void theTraceContextIsPassedOnAndNoOtherHeader(String query) {
    String parent = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";
    store.answer(result(points(1)));

    client
        .header("traceparent", parent)
        .header("tracestate", "a=b")
        .header("Authorization", "Bearer x")
        .header("Cookie", "c=d")
        .query(query)
        .successful();

    LoggedRequest sent = store.requests().get(0);
    assertThat(sent.getHeader("traceparent")).isEqualTo(parent);
    assertThat(sent.getHeader("tracestate")).isEqualTo("a=b");
    assertThat(sent.containsHeader("Authorization") || sent.containsHeader("Cookie")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN_QUERY, POINTS_QUERY})
  void theFirstRowsComeEarlyAndAClientThatLeavesStopsTheStore(String query) throws Exception {
    store.answer(MockStore.endlessPoints());
    try (InputStream body =
        SparqlClient.HTTP
            .send(
                client.param("query", PREFIXES + query).formRequest(), BodyHandlers.ofInputStream())
            .body()) {
      assertThat(new String(body.readNBytes(200), UTF_8)).contains("POINT(1 2)");
      assertThat(store.openAnswers()).isOne();
    }
    Eventually.holds(() -> assertThat(store.openAnswers()).isZero());
  }

  @Test
  void aStoreThatFailsAtOnceGivesAProblem() {
    store.answer(result(points(3).substring(0, 100)));
    assertThat(client.query(POINTS_QUERY).status()).isEqualTo(502);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "geojson"})
  void aStoreThatFailsHalfwayBreaksTheConnection(String format) {
    failHalfway();
    assertThatThrownBy(() -> client.param("format", format).query(POINTS_QUERY))
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void aConnectionThatBreaksInPassingIsBrokenForTheClientToo() {
    store.answer(
        result(points(5_000))
            .withHeader("Content-Length", "9999999")
            .withHeader("Connection", "close")
            .withChunkedDribbleDelay(4, 400));
    assertThatThrownBy(() -> client.query(PLAIN_QUERY)).isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void anOldClientThatKnowsNoChunksGetsAReset() throws IOException {
    failHalfway();
    URI url = client.param("query", PREFIXES + POINTS_QUERY).request().build().uri();
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      socket
          .getOutputStream()
          .write(("GET /sparql?" + url.getRawQuery() + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
      assertThatThrownBy(() -> socket.getInputStream().readAllBytes())
          .isInstanceOf(SocketException.class);
    }
  }

  @Test
  void rewritingAsksTheStoreNothing() {
    store.answer(aResponse().withStatus(500));
    assertThat(client.at("rewrite").query(Places.JOIN).successful().body())
        .contains("geof:sfWithin");
    assertThat(store.requests()).isEmpty();
  }

  /** More rows than all the buffers between the store and the client hold, and then no end. */
  private static void failHalfway() {
    String whole = points(20_000);
    store.answer(result(whole.substring(0, whole.length() - 100)));
  }
}
