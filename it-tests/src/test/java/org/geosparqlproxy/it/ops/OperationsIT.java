package org.geosparqlproxy.it.ops;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.delete;
import static com.github.tomakehurst.wiremock.client.WireMock.deleteRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.noContent;
import static com.github.tomakehurst.wiremock.client.WireMock.serviceUnavailable;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.it.ops.Towns.IN_THE_SQUARE;
import static org.geosparqlproxy.it.ops.Towns.town;

import com.github.tomakehurst.wiremock.WireMockServer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.ProxyProcess;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One replica under a path prefix, with a management port, and with WireMock as its peer. */
class OperationsIT {
  private static WatchedStore store;
  private static WireMockServer peer;
  private static Proxy proxy;
  private static Admin admin;

  @BeforeAll
  static void start() {
    store = new WatchedStore();
    peer = new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());
    peer.start();
    proxy =
        Proxy.start(
            "--backend=" + store.endpoint(),
            "--allow-updates",
            "--index=1h",
            "--proxy.base-path=/geo",
            "--proxy.management-port=0",
            "--proxy.limits.request-size=8KB",
            "--proxy.admin.token=" + Admin.TOKEN,
            "--proxy.peers.timeout=1m",
            "--proxy.peers.urls=http://127.0.0.1:" + peer.port() + "/");
    admin = new Admin(proxy.managementUrl());
  }

  @AfterAll
  static void stop() {
    proxy.close();
    peer.stop();
    store.close();
  }

  @BeforeEach
  void fill() {
    peer.stubFor(delete(anyUrl()).willReturn(noContent()));
    proxy.client().replaceData(town("a", "POINT(1 1)") + town("broken", "POINT(1"));
    peer.resetRequests();
  }

  @Test
  void layersAreListedAndFlushed() {
    proxy.client().rows(IN_THE_SQUARE);

    JsonNode layer = admin.layers().successful().json().at("/layers/0");
    assertThat(layer.get("query").asString()).contains("Town");
    assertThat(layer.get("rows").asLong()).isEqualTo(2);

    assertThat(admin.flush().status()).isEqualTo(204);
    assertThat(admin.layers().json().get("layers")).isEmpty();
    peer.verify(
        deleteRequestedFor(urlEqualTo("/actuator/layers?scope=replica"))
            .withHeader("Authorization", equalTo("Bearer " + Admin.TOKEN)));
  }

  @Test
  void nothingIsListedOrFlushedWithoutTheToken() {
    proxy.client().rows(IN_THE_SQUARE);
    SparqlClient anonymous = new SparqlClient(admin.root().resolve("actuator/layers"));

    for (SparqlClient client : List.of(anonymous, anonymous.header("Authorization", "Bearer no"))) {
      Reply refusal = SparqlClient.send(client.request().DELETE().build());
      assertThat(refusal.code()).isEqualTo("ADMIN_TOKEN_REQUIRED");
      assertThat(refusal.header("WWW-Authenticate")).isEqualTo("Bearer");
      assertThat(client.get().status()).isEqualTo(401);
    }
    assertThat(admin.layers().json().get("layers")).isNotEmpty();
  }

  @Test
  void theMainPortHasNoActuatorAndTheManagementPortNoQueries() {
    assertThat(proxy.endpoint()).hasPath("/geo/sparql");
    assertThat(new Admin(proxy.url()).flush().status()).isEqualTo(404);
    assertThat(new Admin(proxy.url().resolve("/")).flush().status()).isEqualTo(404);
    assertThat(proxy.client().at("actuator/prometheus").get().status()).isEqualTo(404);
    assertThat(new SparqlClient(admin.root().resolve("sparql")).query("ASK {}").status())
        .isEqualTo(404);
  }

  @Test
  void aPeerThatIsDownFailsAFlushButNotAnUpdateAndIsToldLater() {
    peer.stubFor(delete(anyUrl()).willReturn(serviceUnavailable()));

    proxy.client().update("INSERT DATA { ex:s ex:p ex:o }").successful();
    assertThat(admin.metric("geosparql_peers_behind")).isOne();
    Reply flush = admin.flush();
    assertThat(flush.code()).isEqualTo("PEERS_UNREACHED");
    assertThat(flush.body()).contains(":" + peer.port(), "503");

    peer.stubFor(delete(anyUrl()).willReturn(noContent()));
    Eventually.holds(() -> assertThat(admin.metric("geosparql_peers_behind")).isZero());
  }

  @Test
  void peersHearOfAnUpdateThatFailedInTheStore() {
    Reply reply = proxy.client().update("INSERT DATA { ex:s ex:p ex:o } ; CLEAR GRAPH ex:missing");

    assertThat(reply.status()).isGreaterThanOrEqualTo(400);
    Eventually.holds(() -> peer.verify(deleteRequestedFor(anyUrl())));
  }

  @Test
  void peersWithoutATokenStopTheStart() {
    assertThatThrownBy(() -> Proxy.start("--proxy.peers.urls=" + peer.baseUrl()).close())
        .hasMessageContaining("proxy.admin.token-file");
  }

  @Test
  void theTraceContextReachesTheStore() {
    List<String> traces = List.of(WatchedStore.trace(1, 1), WatchedStore.trace(1, 2));

    proxy.client().header("traceparent", traces.get(0)).rows(IN_THE_SQUARE);
    proxy.client().header("traceparent", traces.get(1)).rows("ASK {}");

    assertThat(store.seen()).containsAll(traces);
  }

  @Test
  void metricsCountWhatHappened() {
    Runnable spatial = () -> proxy.client().rows(IN_THE_SQUARE);
    SparqlClient uncached = proxy.client().header("Cache-Control", "no-cache");

    assertGrows(() -> uncached.rows(IN_THE_SQUARE), "geosparql_backend_rows_total");
    assertGrows(spatial, "geosparql_index_lookups_total", "miss");
    assertGrows(spatial, "geosparql_index_lookups_total", "hit");
    assertGrows(spatial, "geosparql_skipped_values_total", "reason=");
    assertGrows(spatial, "geosparql_queries_seconds_count", "\"query\"", "\"answered\"");
    assertGrows(() -> proxy.client().rows("ASK {}"), "geosparql_backend_requests_total");
    assertGrows(
        () -> proxy.client().query("ASK"), "geosparql_queries_seconds_count", "query_syntax");
    assertGrows(this::sendTooMuch, "geosparql_refusals_total", "request_too_large");
    assertThat(admin.metric("geosparql_index_size_bytes")).isPositive();
  }

  @Test
  void theDashboardUsesOnlyMetricsAndLabelsThatExist() {
    proxy.client().rows(IN_THE_SQUARE);
    JsonNode dashboard =
        JsonMapper.shared().readTree(ProxyProcess.PROJECT.resolve("docs/grafana-dashboard.json"));
    List<String> expressions = dashboard.findValuesAsString("expr");

    assertThat(expressions).isNotEmpty();
    Eventually.holds(
        () -> {
          List<String> samples = admin.metrics().lines().toList();
          expressions.forEach(expression -> assertBacked(expression, samples));
        });
  }

  private static void assertBacked(String expression, List<String> samples) {
    List<String> labels =
        matches("by \\((\\w+)\\)|, (\\w+=\"\\w+\")", expression).stream()
            .map(match -> match.group(1) == null ? match.group(2) : match.group(1) + "=")
            .filter(label -> !label.equals("instance=")) // Prometheus adds it
            .toList();
    assertThat(matches("(\\w+)\\{", expression))
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(samples)
                    .as(expression)
                    .anyMatch(
                        line ->
                            line.matches(name.group(1) + "[{ ].*")
                                && labels.stream().allMatch(line::contains)));
  }

  private static List<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private void sendTooMuch() {
    assertThat(proxy.client().query("ASK {} #" + "x".repeat(10_000)).status()).isEqualTo(413);
  }

  private static void assertGrows(Runnable action, String name, String... labels) {
    double before = admin.metric(name, labels);
    action.run();
    Eventually.holds(() -> assertThat(admin.metric(name, labels)).as(name).isGreaterThan(before));
  }
}
