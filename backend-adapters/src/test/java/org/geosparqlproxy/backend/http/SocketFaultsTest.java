package org.geosparqlproxy.backend.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.backend.Sparql.PATIENCE;
import static org.geosparqlproxy.backend.Sparql.failure;
import static org.geosparqlproxy.backend.Sparql.query;
import static org.geosparqlproxy.backend.Sparql.text;
import static org.geosparqlproxy.backend.Sparql.triples;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.RawAnswer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults below what WireMock can do, from a socket that sends given bytes. */
class SocketFaultsTest {
  private static final String OK = "HTTP/1.1 200 OK\r\nContent-Type: ";
  private static final String ROWS_BEGIN = "{\"results\":{\"bindings\":[{},";

  private ServerSocket listener;
  private Backend backend;
  private final CountDownLatch clientLeft = new CountDownLatch(1);

  /** Answers one request, and then closes or waits for the client to. */
  private void serve(String answer, boolean thenClose) throws IOException {
    listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    backend =
        HttpBackend.create(
            HttpBackendSettings.builder(URI.create("http://127.0.0.1:" + listener.getLocalPort()))
                .dialect(Dialect.PLAIN)
                .build());
    new Thread(
            () -> {
              try (Socket client = listener.accept()) {
                client.getInputStream().readNBytes(1);
                client.getOutputStream().write(answer.getBytes(UTF_8));
                if (thenClose) {
                  client.shutdownOutput();
                }
                client.getInputStream().transferTo(OutputStream.nullOutputStream());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              } finally {
                clientLeft.countDown();
              }
            })
        .start();
  }

  @AfterEach
  void stop() throws IOException {
    backend.close();
    listener.close();
  }

  @Test
  void rowsArriveBeforeTheAnswerEndsAndCancellingHangsUp() throws Exception {
    serve(OK + MockStore.JSON + "\r\nContent-Length: 9999\r\n\r\n" + ROWS_BEGIN, false);
    assertThat(backend.select(query("SELECT ?x {}"), Call.PLAIN).blockFirst(PATIENCE)).hasSize(1);
    assertThat(clientLeft.await(30, TimeUnit.SECONDS)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Content-Length: 99\r\n\r\n%s",
        "Transfer-Encoding: chunked\r\n\r\n14\r\n%s\r\n",
        "Connection: close\r\n\r\n%s"
      })
  void triplesThatMayStopAtALineEndAreNoAnswer(String rest) throws IOException {
    serve(OK + "application/n-triples\r\n" + rest.formatted("<u:a> <u:p> <u:o> .\n"), true);
    assertThat(failure(() -> triples(backend, "DESCRIBE :a")).kind())
        .isIn(Kind.CUT_ANSWER, Kind.BAD_ANSWER);
  }

  @Test
  void passThroughKeepsWarningsAndTheBreak() throws IOException {
    serve(
        OK
            + "text/csv\r\nX-SPARQL-MaxRows: 1\r\nSet-Cookie: id=1\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nx\n\r\n",
        true);
    RawAnswer answer = backend.forward("SELECT * {}", "text/csv", Call.PLAIN).block(PATIENCE);
    assertThat(answer.headers()).containsOnlyKeys("Content-Type", "X-SPARQL-MaxRows");
    assertThat(failure(() -> text(answer)).kind()).isEqualTo(Kind.CUT_ANSWER);
  }
}
