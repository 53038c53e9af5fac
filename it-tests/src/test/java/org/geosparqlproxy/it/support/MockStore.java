package org.geosparqlproxy.it.support;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.trafficlistener.DoNothingWiremockNetworkTrafficListener;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.net.Socket;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** WireMock as a store that gives one answer to everything, and remembers what it was sent. */
public final class MockStore implements AutoCloseable {
  /** A query that the proxy plans, and whose one request {@link #points} answers. */
  public static final String POINTS_QUERY = "SELECT ?w (geof:X(?w) AS ?x) { ex:s ex:at ?w }";

  private static final String POINT_ROW =
      "{\"w\":{\"type\":\"literal\",\"value\":\"POINT(1 2)\",\"datatype\":\"http://www.opengis.net/ont/geosparql#wktLiteral\"}}";
  private static final int TEN_MINUTES = 600_000;

  private final Set<Socket> answering = ConcurrentHashMap.newKeySet();
  private final WireMockServer server =
      new WireMockServer(
          options()
              .bindAddress("127.0.0.1")
              .dynamicPort()
              .gzipDisabled(true)
              .networkTrafficListener(new Traffic()));

  public MockStore() {
    server.start();
  }

  /** A JSON result in which each row binds {@code ?w} to a point. */
  public static String points(int rows) {
    return "{\"head\":{\"vars\":[\"w\"]},\"results\":{\"bindings\":["
        + String.join(",\n", Collections.nCopies(rows, POINT_ROW))
        + "]}}";
  }

  public static ResponseDefinitionBuilder result(String json) {
    return aResponse().withHeader("Content-Type", "application/sparql-results+json").withBody(json);
  }

  /** An answer that begins at once, and goes on for longer than any test. */
  public static ResponseDefinitionBuilder endlessPoints() {
    return result(points(30_000)).withChunkedDribbleDelay(10_000, TEN_MINUTES);
  }

  /** A proxy before this store, which takes it for a plain one without asking. */
  public Proxy startProxy(String... flags) {
    List<String> all = new ArrayList<>(List.of(flags));
    all.add("--backend=http://127.0.0.1:" + server.port() + "/ds");
    all.add("--proxy.backend.dialect=plain");
    return Proxy.start(all.toArray(String[]::new));
  }

  /** Forgets all that it was sent, and answers so from now on. */
  public void answer(ResponseDefinitionBuilder response) {
    server.resetAll();
    answering.clear();
    server.stubFor(any(anyUrl()).willReturn(response));
  }

  /** The requests since {@link #answer}, the latest first. */
  public List<LoggedRequest> requests() {
    return server.getAllServeEvents().stream().map(ServeEvent::getRequest).toList();
  }

  /** The forms of those requests, decoded. */
  public List<String> forms() {
    return requests().stream()
        .map(request -> URLDecoder.decode(request.getBodyAsString(), UTF_8))
        .toList();
  }

  /**
   * How many connections have carried a part of an answer since {@link #answer}, and are still
   * open.
   */
  public long openAnswers() {
    return answering.stream().filter(socket -> !socket.isClosed()).count();
  }

  @Override
  public void close() {
    server.stop();
  }

  private final class Traffic extends DoNothingWiremockNetworkTrafficListener {
    @Override
    public void outgoing(Socket socket, ByteBuffer bytes) {
      answering.add(socket);
    }
  }
}
