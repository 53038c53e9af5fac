package org.geosparqlproxy.backend.embedded;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.jena.atlas.web.ContentType;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.WebContent;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.text.UnreadableFileException;
import org.jspecify.annotations.Nullable;

/** The places that SERVICE and LOAD may reach: listed HTTP addresses, with no redirects. */
final class Targets {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Pattern LEAVES_ITS_FOLDER =
      Pattern.compile("(?i)(^|/)(\\.|%2e){2}([/;]|$)|%2f|%5c");

  private final List<String> allowed;
  private @Nullable HttpClient client;

  Targets(List<String> allowed) {
    this.allowed = List.copyOf(allowed);
  }

  /** The target as an address, if it is a listed one or lies below one. */
  URI require(String target) {
    try {
      URI address = new URI(target);
      if (target.matches("(?i)https?://.*")
          && !LEAVES_ITS_FOLDER.matcher(address.getRawPath()).find()
          && allowed.stream().anyMatch(entry -> covers(entry, target))) {
        return address;
      }
    } catch (URISyntaxException e) {
      throw new BackendException(Kind.REFUSED, "<" + target + "> is not a valid address", e);
    }
    throw new BackendException(
        Kind.REFUSED, "<" + target + "> is not among the allowed targets of SERVICE and LOAD");
  }

  private static boolean covers(String entry, String target) {
    return target.equals(entry)
        || target.startsWith(entry.endsWith("/") ? entry : entry + "/")
        || target.startsWith(entry + "?");
  }

  /** Made on first use, since most stores never need its threads. */
  synchronized HttpClient client() {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .followRedirects(HttpClient.Redirect.NEVER)
              .connectTimeout(PATIENCE)
              .build();
    }
    return client;
  }

  /** Runs a LOAD in Jena's place, which would open files and follow redirects. */
  void load(UpdateLoad load, DatasetGraph draft) {
    URI source = require(load.getSource());
    DatasetGraph fetched = DatasetGraphFactory.create();
    try {
      fetch(source, StreamRDFLib.dataset(fetched));
    } catch (IOException | UnreadableFileException e) {
      if (load.isSilent()) {
        return;
      }
      throw new BackendException(Kind.REFUSED, "LOAD failed: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new QueryCancelledException();
    }
    Node into = load.getDest();
    fetched
        .find()
        .forEachRemaining(quad -> draft.add(into == null ? quad : new Quad(into, quad.asTriple())));
  }

  private void fetch(URI source, StreamRDF target) throws IOException, InterruptedException {
    String name = source.toString();
    HttpRequest request =
        HttpRequest.newBuilder(source)
            .header("Accept", WebContent.defaultRDFAcceptHeader)
            .timeout(PATIENCE)
            .build();
    HttpResponse<InputStream> response =
        client().send(request, HttpResponse.BodyHandlers.ofInputStream());
    try (InputStream body = response.body()) {
      if (response.statusCode() != 200) {
        throw new UnreadableFileException(name, "the answer was HTTP " + response.statusCode());
      }
      Lang syntax =
          response
              .headers()
              .firstValue("Content-Type")
              .filter(type -> !type.startsWith("text/plain"))
              .map(type -> RDFLanguages.contentTypeToLang(ContentType.create(type)))
              .orElseGet(() -> RdfFiles.syntaxOf(source.getPath()));
      RdfFiles.read(body, name, syntax, name, target);
    }
  }
}
