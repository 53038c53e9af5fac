package org.geosparqlproxy.it.ops;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.delete;
import static com.github.tomakehurst.wiremock.client.WireMock.deleteRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.noContent;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.it.ops.Towns.IN_THE_SQUARE;
import static org.geosparqlproxy.it.ops.Towns.town;

import com.github.tomakehurst.wiremock.WireMockServer;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.Proxy;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.context.event.ContextClosedEvent;

/** A request is either finished or never started. {@link ReplicasIT} does the same under load. */
class ShutdownIT {
  private static final String TRACE = WatchedStore.trace(1, 1);

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final WatchedStore store = new WatchedStore();
  private final WireMockServer peer =
      new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());
  private Proxy proxy;
  private SparqlClient client;

  @BeforeEach
  void start() {
    peer.start();
    peer.stubFor(delete(anyUrl()).willReturn(noContent()));
    store.client().replaceData(town("a", "POINT(1 1)"));
    proxy =
        Proxy.start(
            "--backend=" + store.endpoint(),
            "--allow-updates",
            "--proxy.admin.token=" + Admin.TOKEN,
            "--proxy.peers.timeout=1m",
            "--proxy.peers.urls=http://127.0.0.1:" + peer.port() + "/");
    client = proxy.client().header("traceparent", TRACE);
  }

  @AfterEach
  void stop() {
    store.close();
    proxy.close();
    peer.stop();
    threads.shutdownNow();
  }

  @Test
  void aRunningQueryIsAnsweredAndItsClientToldToReconnect() throws Exception {
    assertThat(proxy.client().query(IN_THE_SQUARE).header("Connection")).isEmpty();
    store.hold(TRACE);
    Future<Reply> running = threads.submit(() -> client.query(IN_THE_SQUARE));
    Eventually.holds(() -> assertThat(store.seen()).contains(TRACE));

    Future<?> stopping = stopListening();
    store.release();

    Reply reply = running.get(1, MINUTES);
    assertThat(reply.rows()).containsExactly(List.of("ex:a"));
    assertThat(reply.header("Connection")).isEqualTo("close");
    stopping.get(1, MINUTES);
  }

  @Test
  void aRequestThatComesTooLateIsRefusedAndNeverReachesTheStore() {
    List<Reply> late = new ArrayList<>();
    proxy
        .bean(ApplicationEventMulticaster.class)
        .addApplicationListener(
            event -> {
              if (event instanceof ContextClosedEvent) {
                late.add(client.query(IN_THE_SQUARE));
                late.add(client.update("DROP ALL"));
              }
            });

    proxy.close();

    assertThat(late).extracting(Reply::status).containsExactly(503, 503);
    assertThat(late)
        .allSatisfy(
            reply -> {
              assertThat(reply.code()).isEqualTo("SHUTTING_DOWN");
              assertThat(reply.header("Retry-After")).isEqualTo("1");
              assertThat(reply.header("Connection")).isEqualTo("close");
            });
    assertThat(store.seen()).isEmpty();
  }

  @Test
  void anUpdateWhoseClientHasLeftStillFlushesThePeers() throws Exception {
    store.hold(TRACE);
    URI url = proxy.endpoint();
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      String request =
          """
          POST /sparql HTTP/1.1\r
          Host: localhost\r
          traceparent: %s\r
          Content-Type: application/sparql-update\r
          Content-Length: 8\r
          \r
          DROP ALL"""
              .formatted(TRACE);
      socket.getOutputStream().write(request.getBytes(UTF_8));
      Eventually.holds(() -> assertThat(store.seen()).contains(TRACE));
    }
    Admin admin = new Admin(proxy.managementUrl());
    Eventually.holds(
        () -> assertThat(admin.metric("geosparql_queries_seconds_count", "cancelled")).isOne());

    Future<?> stopping = stopListening();
    assertThatThrownBy(() -> stopping.get(1, SECONDS)).isInstanceOf(TimeoutException.class);
    peer.verify(0, deleteRequestedFor(anyUrl()));
    store.release();

    stopping.get(1, MINUTES);
    peer.verify(1, deleteRequestedFor(anyUrl()));
  }

  /** Begins the shutdown, and returns once the port is closed. */
  private Future<?> stopListening() {
    URI url = proxy.url();
    Future<?> stopping = threads.submit(proxy::close);
    Eventually.refusesConnections(url);
    return stopping;
  }
}
