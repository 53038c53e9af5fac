package org.geosparqlproxy.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geosparqlproxy.backend.Sparql.PATIENCE;
import static org.geosparqlproxy.backend.Sparql.PREFIXES;
import static org.geosparqlproxy.backend.Sparql.dataset;
import static org.geosparqlproxy.backend.Sparql.failure;
import static org.geosparqlproxy.backend.Sparql.numbers;
import static org.geosparqlproxy.backend.Sparql.query;
import static org.geosparqlproxy.backend.Sparql.rows;
import static org.geosparqlproxy.backend.Sparql.text;
import static org.geosparqlproxy.backend.Sparql.triples;
import static org.geosparqlproxy.backend.Sparql.update;
import static org.geosparqlproxy.backend.Sparql.xs;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.embedded.EmbeddedBackend;
import org.geosparqlproxy.backend.http.HttpBackend;
import org.geosparqlproxy.backend.http.HttpBackendSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What every backend does alike: embedded, and over HTTP in Thrift and in JSON. */
@ParameterizedClass
@ValueSource(strings = {"embedded", "fuseki", "plain"})
class BackendContractTest {
  private static final String DATA =
      """
      :a :p "tab\\t é 😀", "chat"@fr, "01"^^xsd:integer, 1, "x"^^:type, _:b . _:b :q :c .
      :g1 { :a :in 1 } :g2 { :a :in 2 }
      """;

  @Parameter String kind;
  private FusekiServer server;
  private Backend backend;

  @BeforeEach
  void start() {
    DatasetGraph data = DatasetGraphFactory.createTxnMem();
    dataset(DATA).find().forEachRemaining(data::add);
    numbers(300).find().forEachRemaining(data::add);
    if (kind.equals("embedded")) {
      backend = EmbeddedBackend.of(data);
      return;
    }
    server = FusekiServer.create().loopback(true).port(0).add("/ds", data).build().start();
    backend =
        HttpBackend.create(
            HttpBackendSettings.builder(URI.create(server.datasetURL("/ds")))
                .dialect(kind.equals("plain") ? Dialect.PLAIN : null)
                .build());
  }

  @AfterEach
  void stop() {
    backend.close();
    if (server != null) {
      server.stop();
    }
  }

  @Test
  void givesTermsAsStoredAndMatchesByTerm() {
    assertThat(backend.dialect().block().name()).isEqualTo(kind);
    assertThat(xs(backend, "SELECT ?x { :a :p ?x FILTER isLiteral(?x) }"))
        .containsExactlyInAnyOrder(
            "\"tab\\t é 😀\"", "\"chat\"@fr", "01", "1", "\"x\"^^<http://example.org/type>");
    assertThat(rows(backend, "SELECT * { :a :p 001 }")).isEmpty();
    assertThat(rows(backend, "SELECT * { :a :p 01 }")).containsExactly(BindingFactory.empty());
    assertThat(xs(backend, "SELECT ?x ?s { ?s :q ?o OPTIONAL { ?s :none ?x } }"))
        .containsExactly("");
    Binding blanks = rows(backend, "SELECT * { :a :p ?x . ?y :q :c FILTER isBlank(?x) }").get(0);
    assertThat(blanks.get("x")).isEqualTo(blanks.get("y"));
  }

  @Test
  void keepsSolutionModifiers() {
    assertThat(xs(backend, "SELECT ?x { ?s :n ?x } ORDER BY DESC(?x) OFFSET 1 LIMIT 3"))
        .containsExactly("298", "297", "296");
    assertThat(
            xs(
                backend,
                "SELECT (COUNT(*) AS ?x) { ?s :n ?n } GROUP BY (?n < 100) HAVING (COUNT(*) > 100)"))
        .containsExactly("200");
    assertThat(xs(backend, "SELECT DISTINCT ?x { ?s ?x ?end_of_rows } VALUES ?x { :n }"))
        .hasSize(1);
  }

  @Test
  void answersTheOtherForms() {
    assertThat(backend.ask(query("ASK { :a :p 1 }"), Call.PLAIN).block()).isTrue();
    assertThat(backend.ask(query("ASK { :a :p 2 }"), Call.PLAIN).block()).isFalse();
    assertThat(triples(backend, "CONSTRUCT { [] :of ?n . ?n :not :legal } { ?s :n ?n } LIMIT 5"))
        .extracting(Triple::getSubject)
        .hasSize(5)
        .doesNotHaveDuplicates();
    assertThat(triples(backend, "CONSTRUCT WHERE { :s7 :n ?n }")).hasSize(1);
    assertThat(triples(backend, "DESCRIBE :s7")).hasSize(1);
    RawAnswer raw =
        backend.forward(PREFIXES + "SELECT ?n { :s7 :n ?n }", "text/csv", Call.PLAIN).block();
    assertThat(raw.headers().get("content-type").get(0)).startsWith("text/csv");
    assertThat(text(raw)).isEqualTo("n\r\n7\r\n");
  }

  @Test
  void theCallsGraphsOverrideTheQuerys() {
    Call call = new Call(List.of("http://example.org/g2"), List.of(), null, Map.of(), () -> {});
    String query = "SELECT ?x FROM :g1 { :a :in ?x }";
    assertThat(xs(backend, query)).containsExactly("1");
    assertThat(xs(backend, query, call)).containsExactly("2");

    backend.update(PREFIXES + "INSERT { :copy :of ?x } WHERE { :a :in ?x }", call).block();
    assertThat(xs(backend, "SELECT ?x { :copy :of ?x }")).containsExactly("2");
  }

  @Test
  void streamsInBoundedBatchesAndStopsWhenCancelled() {
    List<List<Binding>> batches =
        backend
            .select(query("SELECT * { ?a :n ?b . ?c :n ?d . ?e :n ?f . ?g :n ?h }"), Call.PLAIN)
            .take(5)
            .collectList()
            .block(PATIENCE);
    assertThat(batches).hasSize(5).allSatisfy(batch -> assertThat(batch).hasSizeBetween(1, 2000));
  }

  @Test
  void refusesBadUpdatesAndUpdatesSentAsQueries() {
    assertThat(failure(() -> update(backend, "INSERT NONSENSE")).kind()).isEqualTo(Kind.REFUSED);
    assertThat(failure(() -> backend.forward("DROP ALL", "*/*", Call.PLAIN).block()).kind())
        .isEqualTo(Kind.REFUSED);
  }

  @Test
  void failsWithWhatBeforeRequestThrows() {
    RuntimeException limit = new IllegalStateException("too many requests");
    Call call =
        Call.PLAIN.withBeforeRequest(
            () -> {
              throw limit;
            });
    assertThatThrownBy(() -> rows(backend, "SELECT * {}", call)).isSameAs(limit);
  }
}
