package org.geosparqlproxy.backend.embedded;

import static com.github.tomakehurst.wiremock.client.WireMock.anyRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.wireMockConfig;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.backend.Sparql.PATIENCE;
import static org.geosparqlproxy.backend.Sparql.PREFIXES;
import static org.geosparqlproxy.backend.Sparql.dataset;
import static org.geosparqlproxy.backend.Sparql.failure;
import static org.geosparqlproxy.backend.Sparql.numbers;
import static org.geosparqlproxy.backend.Sparql.query;
import static org.geosparqlproxy.backend.Sparql.rows;
import static org.geosparqlproxy.backend.Sparql.update;
import static org.geosparqlproxy.backend.Sparql.xs;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reactor.test.StepVerifier;

class EmbeddedBackendTest {
  private static final String COUNT = "SELECT (COUNT(*) AS ?x) { ?s :n ?n }";

  @Test
  void aPausedReaderKeepsItsVersionAndHoldsUpNoUpdate() {
    try (Backend store = EmbeddedBackend.of(numbers(30_000))) {
      AtomicInteger rows = new AtomicInteger();
      StepVerifier.create(
              store
                  .select(query("SELECT * { ?s :n ?n }"), Call.PLAIN)
                  .doOnNext(batch -> rows.addAndGet(batch.size())),
              1)
          .expectNextCount(1)
          .then(() -> update(store, "DELETE { ?s :n ?n } WHERE { ?s :n ?n FILTER(?n >= 10) }"))
          .thenRequest(Long.MAX_VALUE)
          .thenConsumeWhile(batch -> true)
          .expectComplete()
          .verify(PATIENCE);
      assertThat(rows).hasValue(30_000);
      assertThat(xs(store, COUNT)).containsExactly("10");
    }
  }

  @Test
  void anUpdateThatFailsHalfWayLeavesNoTrace() {
    try (Backend store = EmbeddedBackend.of(numbers(3))) {
      failure(() -> update(store, "DROP ALL ; INSERT DATA { :a :n 9 } ; CLEAR GRAPH :missing"));
      assertThat(xs(store, COUNT)).containsExactly("3");
    }
  }

  @Test
  void changesToLoadedDataCanBeUndone() {
    try (EmbeddedBackend store = EmbeddedBackend.of(numbers(30_000))) {
      update(store, "DELETE DATA { :s1 :n 1 . :s2 :n 2 } ; INSERT DATA { :s3 :n 3 . :new :n 0 }");
      update(
          store,
          "INSERT DATA { :s1 :n 1 . GRAPH :g { :a :n 1 } } ; DELETE DATA { :new :n 0 } ; MOVE :g TO :h");
      assertThat(xs(store, "SELECT ?x { ?s :n ?x FILTER(?x < 4) }"))
          .containsExactlyInAnyOrder("0", "1", "3");
      assertThat(xs(store, "SELECT ?x { GRAPH ?x {} }")).containsExactly("<http://example.org/h>");
      assertThat(store.size()).isEqualTo(30_000);
    }
  }

  @Test
  void cancellingStopsAnUpdateThatWouldNeverEnd() {
    try (Backend store = EmbeddedBackend.of(numbers(1000))) {
      String endless =
          "INSERT { :a :n 1 } WHERE { ?a :n ?b . ?c :n ?d . ?e :n ?f . ?g :n ?h FILTER(?b + ?d + ?f + ?h < 0) }";
      store.update(PREFIXES + endless, Call.PLAIN).take(Duration.ofMillis(300)).block();
      update(store, "INSERT DATA { :next :n 1 }");
      assertThat(xs(store, COUNT)).containsExactly("1001");
    }
  }

  @Test
  void reachesNeitherFilesNorClasses(@TempDir Path folder) throws IOException {
    String file =
        "<" + Files.writeString(folder.resolve("a.nt"), "<u:a> <u:p> <u:o> .").toUri() + ">";
    try (Backend store = EmbeddedBackend.of(dataset(""), List.of(folder.toUri().toString()))) {
      assertThat(rows(store, "SELECT * FROM " + file + " { ?s ?p ?o }")).isEmpty();
      assertThat(failure(() -> update(store, "LOAD " + file)).kind()).isEqualTo(Kind.REFUSED);
      assertThat(xs(store, "SELECT (<java:org.apache.jena.sparql.function.library.pi>() AS ?x) {}"))
          .containsExactly("");
      assertThat(
              rows(
                  store,
                  "SELECT * { ?x <java:org.apache.jena.sparql.pfunction.library.assign> 1 }"))
          .isEmpty();
      assertThat(xs(store, "SELECT (<http://jena.apache.org/ARQ/function#print>(1) AS ?x) {}"))
          .containsExactly("");
      assertThat(xs(store, "SELECT (xsd:integer('7') AS ?x) {}")).containsExactly("7");
      assertThat(
              rows(
                  store,
                  "SELECT * { ?x <http://jena.apache.org/ARQ/property#strSplit> ('a b' ' ') }"))
          .hasSize(2);
    }
  }

  @Test
  void serviceAndLoadGoOnlyToListedTargets() {
    WireMockServer web =
        new WireMockServer(wireMockConfig().dynamicPort().bindAddress("127.0.0.1"));
    web.start();
    String root = "http://127.0.0.1:" + web.port();
    web.stubFor(
        WireMock.get("/open/data")
            .willReturn(WireMock.okForContentType("text/turtle", "<u:a> <u:p> 1 .")));
    web.stubFor(
        WireMock.any(urlPathEqualTo("/open/moved"))
            .willReturn(WireMock.temporaryRedirect(root + "/closed")));
    web.stubFor(
        WireMock.any(urlPathEqualTo("/open/sparql"))
            .willReturn(
                WireMock.okForContentType(
                    "application/sparql-results+json",
                    "{\"head\":{\"vars\":[]},\"results\":{\"bindings\":[{}]}}")));
    try (Backend store = EmbeddedBackend.of(dataset(""), List.of(root + "/open"))) {
      update(
          store,
          "LOAD <" + root + "/open/data> INTO GRAPH :g ; LOAD SILENT <" + root + "/open/missing>");
      assertThat(xs(store, "SELECT ?x { GRAPH :g { ?s ?p ?x } }")).containsExactly("1");
      assertThat(rows(store, "SELECT * { SERVICE <" + root + "/open/sparql> {} }")).hasSize(1);

      for (String path : List.of("/closed", "/open/moved", "/open/%2e%2e/closed", "/open-closed")) {
        failure(() -> update(store, "LOAD <" + root + path + ">"));
        failure(() -> rows(store, "SELECT * { SERVICE <" + root + path + "> {} }"));
      }
      web.verify(0, anyRequestedFor(WireMock.urlMatching(".*closed.*")));
    } finally {
      web.stop();
    }
  }
}
