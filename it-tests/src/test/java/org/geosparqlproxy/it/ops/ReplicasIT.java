package org.geosparqlproxy.it.ops;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.it.ops.Towns.IN_THE_SQUARE;
import static org.geosparqlproxy.it.ops.Towns.town;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.ProxyProcess;
import org.geosparqlproxy.it.support.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Two processes before one Fuseki. They find each other by a DNS name, as pods do. */
@TestMethodOrder(OrderAnnotation.class)
class ReplicasIT {
  private static final List<List<String>> ONLY_A = List.of(List.of("ex:a"));

  @TempDir static Path folder;
  private static WatchedStore store;
  private static int managementPort;
  private static final List<ProxyProcess> replicas = new ArrayList<>();
  private static ProxyProcess first;
  private static ProxyProcess second;

  @BeforeAll
  static void start() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getAllByName("127.0.0.2")[0])) {
      managementPort = free.getLocalPort();
    } catch (IOException e) {
      assumeTrue(Boolean.parseBoolean(System.getenv("CI")), "127.0.0.2 is no address here");
      throw e;
    }
    Files.writeString(folder.resolve("hosts"), "127.0.0.2 replicas\n127.0.0.1 replicas\n");
    store = new WatchedStore();
    var starting = CompletableFuture.supplyAsync(() -> replica("127.0.0.2"));
    try {
      first = replica("127.0.0.1");
    } finally {
      second = starting.join();
    }
  }

  @AfterAll
  static void stop() {
    replicas.forEach(ProxyProcess::close);
    if (store != null) {
      store.close();
    }
  }

  @BeforeEach
  void fill() {
    first.client().replaceData(town("a", "POINT(1 1)"));
  }

  @Test
  void afterAnUpdateThroughOneReturnsTheOtherHasTheNewData() {
    for (int i = 0; i < 10; i++) {
      ProxyProcess writer = replicas.get(i % 2);
      ProxyProcess reader = replicas.get(1 - i % 2);
      assertThat(reader.client().rows(IN_THE_SQUARE)).hasSize(i + 1);
      assertThat(admin(reader).layers().json().get("layers")).isNotEmpty();

      writer.client().update("INSERT DATA {" + town("t" + i, "POINT(2 2)") + "}").successful();

      assertThat(reader.client().rows(IN_THE_SQUARE)).contains(List.of("ex:t" + i));
    }
  }

  @Test
  void aWriteToTheStoreShowsEverywhereAfterOneFlush() {
    replicas.forEach(replica -> replica.client().rows(IN_THE_SQUARE));
    store.client().replaceData(town("b", "POINT(2 2)"));
    assertThat(second.client().rows(IN_THE_SQUARE)).isEqualTo(ONLY_A);

    assertThat(admin(first).flush().status()).isEqualTo(204);

    for (ProxyProcess replica : replicas) {
      assertThat(replica.client().rows(IN_THE_SQUARE)).containsExactly(List.of("ex:b"));
    }
  }

  @Test
  void aLayerThatWasLoadingDuringAnUpdateIsNotKept() {
    String trace = WatchedStore.trace(99, 0);
    store.hold(trace);
    var before =
        CompletableFuture.supplyAsync(
            () -> second.client().header("traceparent", trace).rows(IN_THE_SQUARE));
    Eventually.holds(() -> assertThat(store.seen()).contains(trace));

    first.client().replaceData(town("b", "POINT(2 2)"));
    store.release();
    assertThat(before.join()).hasSize(1);

    assertThat(second.client().rows(IN_THE_SQUARE)).containsExactly(List.of("ex:b"));
  }

  @Test
  void theSlowQueryLogIsJsonWithTheRequestId() {
    Reply reply = first.client().query("ASK {\n ex:slow ?p ?o }").successful();
    String id = reply.header("X-Request-Id");

    Eventually.holds(() -> assertThat(first.output()).contains(id));
    List<JsonNode> log = first.output().lines().map(JsonMapper.shared()::readTree).toList();
    assertThat(log)
        .filteredOn(entry -> entry.path("requestId").asString("").equals(id))
        .singleElement()
        .satisfies(entry -> assertThat(entry.get("message").asString()).contains("ex:slow"));
    assertThat(first.output()).doesNotContain(Admin.TOKEN);
  }

  /** A query counts as accepted once the store has seen its trace. Half are held there. */
  @Test
  @Order(Integer.MAX_VALUE)
  void sigtermUnderLoadLosesNoAcceptedQuery() throws Exception {
    Set<String> answered = ConcurrentHashMap.newKeySet();
    List<String> held =
        IntStream.rangeClosed(1, 4).mapToObj(c -> WatchedStore.trace(c, 5)).toList();
    held.forEach(store::hold);
    store.seen().clear();
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      List<Future<?>> clients = new ArrayList<>();
      IntStream.rangeClosed(1, 8).forEach(c -> clients.add(pool.submit(() -> load(c, answered))));
      Eventually.holds(() -> assertThat(store.seen()).containsAll(held));

      second.terminate();
      Eventually.refusesConnections(second.url());
      store.release();

      for (Future<?> client : clients) {
        client.get(2, MINUTES);
      }
    } finally {
      store.release();
      pool.shutdownNow();
    }

    assertThat(answered).containsAll(store.seen());
    assertThat(second.process().waitFor(2, MINUTES)).isTrue();
    assertThat(first.client().rows(IN_THE_SQUARE)).isEqualTo(ONLY_A);
  }

  /** Asks what the proxy plans, or what it passes through, until it is turned away. */
  private static void load(int client, Set<String> answered) {
    String query = client % 2 == 0 ? IN_THE_SQUARE : "SELECT ?town { ?town a ex:Town }";
    for (int i = 0; i < 1_000; i++) {
      String trace = WatchedStore.trace(client, i);
      Reply reply;
      try {
        var uncached = second.client().header("Cache-Control", "no-cache");
        reply =
            uncached
                .header("traceparent", trace)
                .accept("application/sparql-results+json")
                .query(query);
      } catch (UncheckedIOException turnedAway) {
        return;
      }
      if (reply.status() == 503) {
        assertThat(reply.code()).isEqualTo("SHUTTING_DOWN");
        return;
      }
      assertThat(reply.rows()).isEqualTo(ONLY_A);
      answered.add(trace);
    }
  }

  private static Admin admin(ProxyProcess replica) {
    return new Admin(URI.create("http://" + replica.url().getHost() + ":" + managementPort + "/"));
  }

  private static ProxyProcess replica(String host) {
    ProxyProcess replica =
        Proxy.startJar(
            List.of("-Djdk.net.hosts.file=" + folder.resolve("hosts")),
            "--host=" + host,
            "--backend=" + store.endpoint(),
            "--allow-updates",
            "--index=1h",
            "--proxy.management-port=" + managementPort,
            "--proxy.admin.token=" + Admin.TOKEN,
            "--proxy.peers.service=replicas",
            "--proxy.peers.timeout=1m",
            "--proxy.log.format=json",
            "--proxy.log.slow-query=0");
    synchronized (replicas) {
      replicas.add(replica);
    }
    return replica;
  }
}
