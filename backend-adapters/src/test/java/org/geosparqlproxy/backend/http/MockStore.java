package org.geosparqlproxy.backend.http;

import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Dialect;

/** WireMock in a store's place, and the backends that talk to it. */
final class MockStore implements AutoCloseable {
  static final String JSON = "application/sparql-results+json";
  static final String ONE_ROW =
      "{\"head\":{\"vars\":[\"x\"]},\"results\":{\"bindings\":[{\"x\":{\"type\":\"uri\",\"value\":\"u:x\"}}]}}";

  final WireMockServer server =
      new WireMockServer(
          wireMockConfig().dynamicPort().bindAddress("127.0.0.1").containerThreads(64));
  private final List<Backend> backends = new CopyOnWriteArrayList<>();

  MockStore() {
    server.start();
  }

  static ResponseDefinitionBuilder oneRow() {
    return WireMock.okForContentType(JSON, ONE_ROW);
  }

  URI url(String path) {
    return URI.create("http://127.0.0.1:" + server.port() + path);
  }

  /** With the dialect set, so that no probe is among the requests. */
  HttpBackendSettings.Builder settings(String path) {
    return HttpBackendSettings.builder(url(path)).dialect(Dialect.PLAIN);
  }

  Backend backend(HttpBackendSettings.Builder settings) {
    Backend backend = HttpBackend.create(settings.build());
    backends.add(backend);
    return backend;
  }

  /** A backend whose every request gets this answer. */
  Backend answering(
      ResponseDefinitionBuilder answer, UnaryOperator<HttpBackendSettings.Builder> settings) {
    String path = "/" + UUID.randomUUID();
    server.stubFor(post(path).willReturn(answer));
    return backend(settings.apply(settings(path)));
  }

  Backend answering(ResponseDefinitionBuilder answer) {
    return answering(answer, settings -> settings);
  }

  int requests() {
    return server.getAllServeEvents().size();
  }

  @Override
  public void close() {
    backends.forEach(Backend::close);
    server.stop();
  }
}
