package org.geosparqlproxy.it.stores;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;

import com.github.tomakehurst.wiremock.WireMockServer;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.geosparqlproxy.it.support.Proxy;

/** Stands between the proxy and a store, and remembers what went by. */
final class Tap implements AutoCloseable {
  static final String GEOF = "http://www.opengis.net/def/function/geosparql/";

  private final WireMockServer relay =
      new WireMockServer(
          wireMockConfig()
              .bindAddress("127.0.0.1")
              .dynamicPort()
              .gzipDisabled(true)
              .disableConnectionReuse(false));
  private final URI store;

  Tap(URI store) {
    this.store = store;
    relay.start();
    relay.stubFor(
        post(anyUrl()).willReturn(aResponse().proxiedFrom("http://" + store.getAuthority())));
  }

  String url() {
    return "http://127.0.0.1:" + relay.port() + store.getPath();
  }

  Proxy startProxy(String... flags) {
    return Proxy.start(
        Stream.concat(Stream.of("--backend=" + url(), "--allow-updates"), Stream.of(flags))
            .toArray(String[]::new));
  }

  /** The queries and updates since the last call, each with its prefixed names written in full. */
  List<String> takeRequests() {
    List<String> texts =
        relay.getAllServeEvents().stream()
            .map(event -> event.getRequest().formParameters())
            .map(
                form ->
                    form.containsKey("query")
                        ? inFull(form.get("query").firstValue())
                        : form.get("update").firstValue())
            .map(
                text ->
                    text.replaceAll("(?i)PREFIX\\s+\\S*:\\s*<[^>]*>", "").replace("geof:", GEOF))
            .toList();
    relay.resetRequests();
    return texts;
  }

  private static String inFull(String text) {
    Query query = QueryFactory.create(text);
    query.getPrefixMapping().clearNsPrefixMap();
    return query.serialize();
  }

  @Override
  public void close() {
    relay.stop();
  }
}
