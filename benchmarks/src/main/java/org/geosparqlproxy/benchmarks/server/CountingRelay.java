package org.geosparqlproxy.benchmarks.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.atlas.json.JsonValue;

/**
 * Stands between the proxy and the store, and counts the rows that cross. It asks each query a
 * second time, for JSON, so that the count does not depend on the format or on the proxy's own
 * word.
 */
public final class CountingRelay implements AutoCloseable {
  private final Endpoint store;
  private final HttpServer server;
  private final AtomicLong rows = new AtomicLong();

  public CountingRelay(Endpoint store) throws IOException {
    this.store = store;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::relay);
    server.start();
  }

  public URI uri() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/ds");
  }

  /** The rows since the last call. */
  public long takeRows() {
    return rows.getAndSet(0);
  }

  private void relay(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] request = exchange.getRequestBody().readAllBytes();
      HttpURLConnection counted = send(exchange, request, Endpoint.JSON);
      if (counted.getResponseCode() != HttpURLConnection.HTTP_OK) {
        exchange.sendResponseHeaders(counted.getResponseCode(), -1);
        return;
      }
      try (InputStream json = counted.getInputStream()) {
        JsonValue results = JSON.parse(json).get("results");
        rows.addAndGet(
            results == null ? 0 : results.getAsObject().get("bindings").getAsArray().size());
      }
      String accept = exchange.getRequestHeaders().getFirst("Accept");
      HttpURLConnection answer = send(exchange, request, Objects.requireNonNullElse(accept, "*/*"));
      exchange.getResponseHeaders().set("Content-Type", answer.getContentType());
      exchange.sendResponseHeaders(answer.getResponseCode(), 0);
      try (InputStream body = answer.getInputStream()) {
        body.transferTo(exchange.getResponseBody());
      }
    }
  }

  private HttpURLConnection send(HttpExchange exchange, byte[] body, String accept)
      throws IOException {
    String query = exchange.getRequestURI().getRawQuery();
    URI target = query == null ? store.uri() : URI.create(store.uri() + "?" + query);
    HttpURLConnection connection = Endpoint.connect(target, store.timeout());
    connection.setRequestProperty("Accept", accept);
    if (body.length > 0) {
      connection.setRequestProperty(
          "Content-Type", exchange.getRequestHeaders().getFirst("Content-Type"));
      connection.setDoOutput(true);
      connection.getOutputStream().write(body);
    }
    return connection;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
