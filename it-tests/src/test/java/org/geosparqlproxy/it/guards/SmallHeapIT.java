package org.geosparqlproxy.it.guards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.it.support.SparqlClient.PREFIXES;

import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.Places;
import org.geosparqlproxy.it.support.PlainFuseki;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.ProxyProcess;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The jar with its default limits and a 256 MB heap, before a Fuseki. */
class SmallHeapIT {
  private static final int TOWNS = 1000;
  private static final String ORDINARY =
      "SELECT ?town { ?town rdfs:label ?name ; geo:sfWithin ex:east }";
  private static final List<List<String>> ANSWER = List.of(List.of("ex:b"));

  @AutoClose private static PlainFuseki store = PlainFuseki.start();

  @AutoClose
  private static final ProxyProcess proxy =
      Proxy.startJar(
          List.of("-Xmx256m", "-XX:+ExitOnOutOfMemoryError"), "--backend=" + store.endpoint());

  private final SparqlClient client = proxy.client();

  @BeforeAll
  static void load() {
    store.client().replaceData(Places.DATA + Places.towns(TOWNS));
  }

  @AfterEach
  void theNextOrdinaryQueryWorks() {
    assertThat(client.rows(ORDINARY)).as(proxy.output()).isEqualTo(ANSWER);
  }

  @Test
  void aRequestOfAHundredMegabytes() {
    BodyPublisher chunked =
        BodyPublishers.ofByteArrays(Collections.nCopies(1000, " ".repeat(100_000).getBytes(UTF_8)));
    for (BodyPublisher body :
        List.of(chunked, BodyPublishers.fromPublisher(chunked, 100_000_000))) {
      HttpRequest request =
          client.header("Content-Type", "application/sparql-query").request().POST(body).build();
      assertThat(SparqlClient.send(request).code()).isEqualTo("REQUEST_TOO_LARGE");
    }
  }

  @Test
  void aHundredThousandNestedBrackets() {
    assertThat(
            client
                .query("ASK { FILTER" + "(".repeat(100_000) + "1" + ")".repeat(100_000) + " }")
                .code())
        .isEqualTo("QUERY_TOO_DEEP");
  }

  @Test
  void aThreeWayCrossProduct() {
    String sorted =
        "SELECT * { ?a geo:asWKT ?x . ?b geo:asWKT ?y . ?c geo:asWKT ?z FILTER(geof:isSimple(?x)) } ORDER BY ?z ?y ?x";
    assertThat(client.query(sorted).code()).isEqualTo("QUERY_MEMORY");
  }

  @Test
  void fiveHundredClientsAtOnce() {
    HttpRequest request = client.param("query", PREFIXES + ORDINARY).formRequest();
    List<CompletableFuture<Reply>> replies =
        Stream.generate(() -> SparqlClient.HTTP.sendAsync(request, BodyHandlers.ofString()))
            .limit(500)
            .map(sent -> sent.thenApply(r -> new Reply(r.statusCode(), r.headers(), r.body())))
            .toList();
    assertThat(replies.stream().map(CompletableFuture::join).map(SmallHeapIT::outcome).distinct())
        .contains("right")
        .isSubsetOf("right", "TOO_MANY_QUERIES");
  }

  @Test
  void aStoreThatRestartsUnderLoad() {
    Set<String> seen = ConcurrentHashMap.newKeySet();
    AtomicBoolean going = new AtomicBoolean(true);
    ExecutorService clients = Executors.newFixedThreadPool(4);
    Runnable load =
        () -> {
          for (int i = 0; i < 100_000 && going.get(); i++) {
            seen.add(outcome(client.query(ORDINARY)));
          }
        };
    List<CompletableFuture<Void>> running =
        Stream.generate(() -> CompletableFuture.runAsync(load, clients)).limit(4).toList();
    try {
      Eventually.holds(() -> assertThat(seen).contains("right"));
      store.close();
      Eventually.holds(() -> assertThat(seen).contains("STORE_UNAVAILABLE"));
      store = PlainFuseki.start(store.port(), store.dataset());
      Eventually.holds(() -> assertThat(client.rows(ORDINARY)).isEqualTo(ANSWER));
    } finally {
      going.set(false);
      clients.shutdown();
    }
    running.forEach(CompletableFuture::join);
    assertThat(seen).allMatch(outcome -> outcome.equals("right") || outcome.startsWith("STORE_"));
  }

  private static String outcome(Reply reply) {
    if (reply.status() != 200) {
      return reply.code();
    }
    return reply.rows().equals(ANSWER) ? "right" : "wrong: " + reply.body();
  }
}
