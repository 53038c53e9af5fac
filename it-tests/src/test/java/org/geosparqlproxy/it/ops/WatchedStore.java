package org.geosparqlproxy.it.ops;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.geosparqlproxy.it.support.SparqlClient;

/** A Fuseki that notes each request's {@code traceparent}, and can hold back its answer. */
final class WatchedStore implements AutoCloseable {
  private final Set<String> seen = ConcurrentHashMap.newKeySet();
  private final Map<String, CompletableFuture<Void>> gates = new ConcurrentHashMap<>();
  private final FusekiServer server =
      FusekiServer.create()
          .loopback(true)
          .port(0)
          .add("/ds", DatasetGraphFactory.createTxnMem())
          .addFilter("/*", this::watch)
          .start();

  /** A valid {@code traceparent}, different for each pair of numbers. */
  static String trace(int client, int query) {
    return "00-%016x%016x-0000000000000001-01".formatted(client, query);
  }

  URI endpoint() {
    return URI.create("http://127.0.0.1:" + server.getHttpPort() + "/ds");
  }

  SparqlClient client() {
    return new SparqlClient(endpoint());
  }

  /** The traces whose answers the store has begun, on the data of that moment. */
  Set<String> seen() {
    return seen;
  }

  void hold(String trace) {
    gates.put(trace, new CompletableFuture<>());
  }

  void release() {
    gates.values().forEach(gate -> gate.complete(null));
  }

  @Override
  public void close() {
    release();
    server.stop();
  }

  private void watch(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String trace = ((HttpServletRequest) request).getHeader("traceparent");
    chain.doFilter(
        request,
        new HttpServletResponseWrapper((HttpServletResponse) response) {
          @Override
          public ServletOutputStream getOutputStream() throws IOException {
            pause(trace);
            return super.getOutputStream();
          }

          @Override
          public PrintWriter getWriter() throws IOException {
            pause(trace);
            return super.getWriter();
          }
        });
  }

  private void pause(String trace) {
    if (trace != null) {
      seen.add(trace);
      gates.getOrDefault(trace, CompletableFuture.completedFuture(null)).join();
    }
  }
}
