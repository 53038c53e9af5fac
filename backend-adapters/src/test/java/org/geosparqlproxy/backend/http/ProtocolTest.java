package org.geosparqlproxy.backend.http;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.absent;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.backend.Sparql.dataset;
import static org.geosparqlproxy.backend.Sparql.failure;
import static org.geosparqlproxy.backend.Sparql.rows;
import static org.geosparqlproxy.backend.Sparql.text;
import static org.geosparqlproxy.backend.Sparql.update;
import static org.geosparqlproxy.backend.Sparql.xs;
import static org.geosparqlproxy.backend.http.MockStore.oneRow;

import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.apache.jena.fuseki.main.FusekiServer;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.RawAnswer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;

class ProtocolTest {
  private static final String SELECT = "SELECT ?x {}";
  private static MockStore store;

  @BeforeAll
  static void start() {
    store = new MockStore();
  }

  @BeforeEach
  void reset() {
    store.server.resetAll();
  }

  @AfterAll
  static void stop() {
    store.close();
  }

  @Test
  void sendsUpdatesToTheirOwnEndpointWithTheCallsGraphsAndTrace() {
    store.server.stubFor(post("/statements").willReturn(WireMock.noContent()));
    Backend backend = store.backend(store.settings("/query").updateUrl(store.url("/statements")));
    backend
        .update(
            "CLEAR ALL",
            new Call(List.of("u:d"), List.of("u:n"), null, Map.of("traceparent", "t"), () -> {}))
        .block();
    store.server.verify(
        postRequestedFor(urlPathEqualTo("/statements"))
            .withHeader("traceparent", equalTo("t"))
            .withRequestBody(
                equalTo("update=CLEAR+ALL&using-graph-uri=u%3Ad&using-named-graph-uri=u%3An")));
  }

  @Test
  void aDroppedReadIsSentAgain() {
    store.server.stubFor(
        post("/q")
            .inScenario("s")
            .whenScenarioStateIs(Scenario.STARTED)
            .willSetStateTo("up")
            .willReturn(aResponse().withFault(Fault.EMPTY_RESPONSE)));
    store.server.stubFor(post("/q").inScenario("s").whenScenarioStateIs("up").willReturn(oneRow()));
    assertThat(xs(store.backend(store.settings("/q")), SELECT)).containsExactly("<u:x>");
  }

  @Test
  void neitherAnUpdateNorABegunAnswerIsSentAgain() {
    Backend dropping = store.answering(aResponse().withFault(Fault.EMPTY_RESPONSE));
    assertThat(failure(() -> update(dropping, "CLEAR ALL"))).hasMessageContaining("may or may not");
    failure(
        () -> rows(store.answering(oneRow().withFault(Fault.MALFORMED_RESPONSE_CHUNK)), SELECT));
    failure(() -> rows(store.answering(WireMock.serverError()), SELECT));
    assertThat(store.requests()).isEqualTo(3);
  }

  @Test
  void followsARedirectOnlyWithinTheOrigin() {
    store.server.stubFor(post("/final").willReturn(oneRow()));
    assertThat(rows(store.answering(WireMock.permanentRedirect("/final")), SELECT)).hasSize(1);

    Backend leaving =
        store.answering(
            WireMock.permanentRedirect("http://localhost:" + store.server.port() + "/final"));
    assertThat(failure(() -> rows(leaving, SELECT))).hasMessageContaining("redirects");
    store.server.verify(1, postRequestedFor(urlPathEqualTo("/final")));
  }

  @Test
  void asksForCompressionOnlyWhereItPays() {
    rows(store.answering(oneRow()), SELECT);
    store.server.verify(postRequestedFor(anyUrl()).withHeader("Accept-Encoding", absent()));

    assertThat(
            rows(
                store.answering(
                    oneRow(), settings -> settings.compression(HttpBackendSettings.Compression.ON)),
                SELECT))
        .hasSize(1);
    store.server.verify(
        postRequestedFor(anyUrl()).withHeader("Accept-Encoding", containing("gzip")));
  }

  @Test
  void passesAnErrorThroughAsItCame() {
    RawAnswer answer =
        store
            .answering(WireMock.badRequest().withBody("no"))
            .forward("ASK {}", "*/*", Call.PLAIN)
            .block();
    assertThat(answer.status()).isEqualTo(400);
    assertThat(text(answer)).isEqualTo("no");
  }

  @ParameterizedTest
  @CsvSource({
    "Virtuoso/07.20, virtuoso",
    "Oxigraph/0.5, oxigraph",
    "GraphDB/10 RDF4J/4, rdf4j",
    "nginx, plain"
  })
  void detectsTheDialectOnce(String server, String name) {
    Backend backend =
        store.answering(oneRow().withHeader("Server", server), settings -> settings.dialect(null));
    assertThat(backend.dialect().block().name()).isEqualTo(name);
    assertThat(backend.dialect().block().name()).isEqualTo(name);
    assertThat(store.requests()).isEqualTo(1);
  }

  @Test
  void detectsAHiddenVirtuosoByItsAnswer() {
    String one =
        "{\"results\":{\"bindings\":[{\"truth\":{\"type\":\"typed-literal\",\"datatype\":\"http://www.w3.org/2001/XMLSchema#integer\",\"value\":\"1\"}}]}}";
    Backend backend =
        store.answering(
            WireMock.okForContentType(MockStore.JSON, one), settings -> settings.dialect(null));
    assertThat(backend.dialect().block()).isEqualTo(Dialect.VIRTUOSO);
  }

  @Test
  void startsWithTheStoreDownAndRecoversAtOnce() throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0)) {
      port = free.getLocalPort();
    }
    Backend backend =
        store.backend(HttpBackendSettings.builder(URI.create("http://127.0.0.1:" + port + "/ds")));
    assertThat(failure(() -> backend.ping().block()).kind()).isEqualTo(Kind.UNAVAILABLE);
    assertThat(failure(() -> rows(backend, SELECT)).kind()).isEqualTo(Kind.UNAVAILABLE);

    FusekiServer fuseki =
        FusekiServer.create().loopback(true).port(port).add("/ds", dataset("")).build().start();
    try {
      assertThat(rows(backend, SELECT)).hasSize(1);
      assertThat(backend.dialect().block()).isEqualTo(Dialect.FUSEKI);
    } finally {
      fuseki.stop();
    }
  }

  @Test
  void whileConnectingTimesOutOnlyOneRequestWaits() {
    Reachability reachability = new Reachability("the store");
    reachability.failedToConnect(new io.netty.channel.ConnectTimeoutException(), "down");
    Disposable trial = reachability.guard(Mono.never()).subscribe();
    assertThat(failure(() -> reachability.guard(Mono.just(1)).block())).hasMessage("down");

    reachability.connected();
    assertThat(reachability.guard(Mono.just(1)).block()).isEqualTo(1);
    trial.dispose();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"localhost:3030/ds", "file:///data", "http://store.example/sparql?timeout=2000"})
  void refusesAUrlThatCannotWork(String url) {
    assertThatThrownBy(() -> HttpBackendSettings.of(URI.create(url)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("URL");
  }
}
