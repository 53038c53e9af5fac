package org.geosparqlproxy.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A small, immutable client for the SPARQL protocol. A broken connection is an {@link
 * UncheckedIOException}; any status is a {@link Reply}.
 */
public final class SparqlClient {
  /** Put before the text by {@link #query} and {@link #update}, on the same line. */
  public static final String PREFIXES =
      """
      PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> \
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> \
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> \
      PREFIX geo: <http://www.opengis.net/ont/geosparql#> \
      PREFIX geof: <http://www.opengis.net/def/function/geosparql/> \
      PREFIX sf: <http://www.opengis.net/ont/sf#> \
      PREFIX uom: <http://www.opengis.net/def/uom/OGC/1.0/> \
      PREFIX unit: <http://qudt.org/vocab/unit/> \
      PREFIX ex: <http://example.org/>\s""";

  public static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final URI endpoint;
  private final Map<String, String> headers;
  private final List<String> parameters;

  public SparqlClient(URI endpoint) {
    this(endpoint, Map.of(), List.of());
  }

  private SparqlClient(URI endpoint, Map<String, String> headers, List<String> parameters) {
    this.endpoint = endpoint;
    this.headers = headers;
    this.parameters = parameters;
  }

  /** The same client for a route beside this one, such as {@code rewrite}. */
  public SparqlClient at(String route) {
    return new SparqlClient(endpoint.resolve(route), headers, parameters);
  }

  public SparqlClient header(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(headers);
    more.put(name, value);
    return new SparqlClient(endpoint, more, parameters);
  }

  public SparqlClient accept(String mediaTypes) {
    return header("Accept", mediaTypes);
  }

  public SparqlClient param(String name, String value) {
    List<String> more = new ArrayList<>(parameters);
    more.add(name + "=" + URLEncoder.encode(value, UTF_8));
    return new SparqlClient(endpoint, headers, more);
  }

  /** Posts a query as a form, after {@link #PREFIXES}. */
  public Reply query(String query) {
    return param("query", PREFIXES + query).postForm();
  }

  /** Posts an update as a form, after {@link #PREFIXES}. */
  public Reply update(String update) {
    return param("update", PREFIXES + update).postForm();
  }

  /** The rows of a query that must succeed, as {@link Reply#rows} gives them. */
  public List<List<String>> rows(String query) {
    return accept("application/sparql-results+json").query(query).rows();
  }

  /** Empties the whole store and inserts the triples or quads, or fails. */
  public void replaceData(String quads) {
    update("DROP SILENT ALL ;\nINSERT DATA {\n" + quads + "\n}").successful();
  }

  /** Sends the parameters in the URL. */
  public Reply get() {
    return send(request().build());
  }

  /** Sends the parameters as a form. */
  public Reply postForm() {
    return send(formRequest());
  }

  /** Sends the parameters in the URL, and the text as the body. */
  public Reply post(String contentType, String body) {
    return send(
        request().header("Content-Type", contentType).POST(BodyPublishers.ofString(body)).build());
  }

  /** What {@link #postForm} sends. */
  public HttpRequest formRequest() {
    return request()
        .uri(endpoint)
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(BodyPublishers.ofString(String.join("&", parameters)))
        .build();
  }

  /** A GET with the headers and parameters, to build other requests from. */
  public HttpRequest.Builder request() {
    URI url =
        parameters.isEmpty() ? endpoint : URI.create(endpoint + "?" + String.join("&", parameters));
    HttpRequest.Builder request = HttpRequest.newBuilder(url).timeout(Duration.ofMinutes(3));
    headers.forEach(request::header);
    return request;
  }

  public static Reply send(HttpRequest request) {
    try {
      HttpResponse<String> response = HTTP.send(request, BodyHandlers.ofString(UTF_8));
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
