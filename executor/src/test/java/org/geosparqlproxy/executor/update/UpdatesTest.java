package org.geosparqlproxy.executor.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.UpdateExec;
import org.apache.jena.sparql.util.IsoMatcher;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.embedded.EmbeddedBackend;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.geosparqlproxy.rewriter.syntax.SparqlParser;
import org.geosparqlproxy.rewriter.syntax.SyntaxRules;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The solver here claims every pattern, so a solved update can be compared with Jena's own. */
class UpdatesTest {
  private static final String PREFIXES =
      """
      PREFIX : <urn:x:>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      """;
  private static final String DATA =
      """
      :a :next :b ; :n 01 , "1."^^xsd:decimal , 'say "\\\\u0041"\\n'@en .
      :b :next :a ; :part [ :n 2 ] .
      :g { :c :next :d . :d :n 3 }
      :h { :e :next :c }
      """;

  private static final SparqlParser PARSER =
      new SparqlParser(
          new SyntaxRules(Map.of("geo", "http://www.opengis.net/ont/geosparql#"), 50, List.of()));

  private final Backend store = EmbeddedBackend.of(data());
  private boolean entailment;
  private boolean claimsPatterns = true;

  @AfterEach
  void closeStore() {
    store.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELETE { ?s :next ?o } INSERT { ?o :next ?s } WHERE { ?s :next ?o }",
        "DELETE { :a :n ?v } INSERT { :b :n ?v } WHERE { :a :n ?v }",
        "INSERT { ?s :geometry [ :of ?s ; :also _:x ] . _:x :n 1 } WHERE { ?s :next ?o }",
        "INSERT { :a :each [] } WHERE { ?s :next ?o }",
        "INSERT { ?v :of ?s . ?s ?v 1 . ?s :p ?unbound . ?s :ok 1 } WHERE { ?s :n ?v ; :next ?o }",
        "INSERT { ?s :p 1 } WHERE { ?s :missing ?o }",
        "INSERT { ?s :p ?v } WHERE { ?s :part [ :n ?v ] }",
        "INSERT { GRAPH ?g { ?o :previous ?s } } WHERE { GRAPH ?g { ?s :next ?o } }",
        "WITH :g DELETE { ?s :next ?o } INSERT { ?s :was ?o . GRAPH :h { ?s :p 1 } } WHERE { ?s :next ?o }",
        "WITH :g INSERT { ?e :reaches ?o } WHERE { ?s :next ?o GRAPH ?any { ?e :next ?s } }",
        "WITH :g INSERT { ?s :p ?o } USING :h WHERE { ?s :next ?o }",
        "INSERT { ?s :p ?g } USING :g USING NAMED :h WHERE { ?s :next ?o GRAPH ?g { ?e :next ?s } }",
        "DELETE WHERE { ?s :next ?o . ?o :n ?v }",
        "DELETE WHERE { GRAPH :g { ?s :next ?o } GRAPH ?h { ?e :next ?s } }",
        "DELETE WHERE { ?s :n ?v }",
        "INSERT { ?s :p ?o } WHERE { ?s :next ?o } ; INSERT { ?o :q ?s } WHERE { ?s :next ?o }",
        "INSERT DATA { :z :p [] } ; INSERT { ?s :q [] } WHERE { ?s :next ?o } ; DROP GRAPH :h",
        "BASE <http://example.org/> INSERT { ?s <p> ?i } WHERE { ?s :next ?o BIND(IRI('x') AS ?i) }"
      })
  void changesWhatTheStoreItselfWouldChange(String update) {
    DatasetGraph expected = data();
    UpdateExec.dataset(expected).update(PREFIXES + update).execute();
    run(update, Call.PLAIN, Long.MAX_VALUE);
    assertStoreHolds(expected);
  }

  @Test
  void withMayNameAGraphThatIsNotThereYet() {
    run("WITH :new INSERT { ?s :p ?o } WHERE { GRAPH :h { ?s :next ?o } }", Call.PLAIN, 10_000);
    assertStoreHolds(parse(DATA + ":new { :e :p :c }"));
  }

  @Test
  void deletesEverythingBeforeItInsertsAcrossManyOperations() {
    String numbers = "VALUES ?i { 0 1 2 3 4 5 6 7 8 9 }";
    String thousand = numbers + numbers.replace("?i", "?j") + numbers.replace("?i", "?k");
    String update =
        "DELETE { :z :n ?next } INSERT { :z :n ?v ; :box [ :n ?v ; :m ?next ] } WHERE { "
            + thousand
            + " FILTER(?i < 3) BIND(100 * ?i + 10 * ?j + ?k AS ?v) BIND(?v + 1 AS ?next) }";
    run(update, Call.PLAIN, Long.MAX_VALUE);
    assertThat(select("SELECT * { :z :n ?v ; :box [ :n ?v ; :m ?next ] }")).hasSize(300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          INSERT { ?o :p 1 } WHERE { ?s :part ?o }                                     | blank node
          INSERT DATA { :z :p 1 } ; DELETE WHERE { ?s :part ?o . ?o :n ?v }            | blank node
          INSERT { ?s :p ?i } WHERE { ?s :next ?o BIND(STRLANG('a', '123456') AS ?i) } | language
          INSERT DATA { :z :next :a } ; INSERT { ?s :p 1 } WHERE { ?s :next ?o }       | operation 2
          DROP GRAPH :g ; INSERT { ?s :p 1 } WHERE { ?s :next ?o }                     | operation 2
          INSERT DATA { :z :q 1 } ; INSERT { ?s :p 1 } WHERE { ?s :next* :a }          | operation 2
          INSERT DATA { :a :q 1 } ; INSERT { ?s :p 1 } WHERE { ?s :next ?o FILTER NOT EXISTS { ?s :q 1 } } | operation 2
          INSERT DATA { GRAPH :i { :a :q 1 } } ; INSERT { ?g :p 1 } WHERE { GRAPH ?g {} } | operation 2
          WITH :new INSERT { ?s :p ?o } WHERE { GRAPH ?g { ?s :next ?o } }             | Drop WITH
          """)
  void refusesBeforeAnythingIsChanged(String update, String reason) {
    assertRefused(update, Call.PLAIN, Long.MAX_VALUE, reason);
  }

  @Test
  void refusesAnUpdateThatGrowsTooLarge() {
    assertRefused("INSERT { ?s :p ?o } WHERE { ?s :next ?o }", Call.PLAIN, 200, "200 bytes");
  }

  @Test
  void refusesTwoDescriptionsOfTheDataset() {
    Call using = new Call(List.of("urn:x:g"), List.of(), null, Map.of(), () -> {});
    assertRefused("WITH :g INSERT { ?s :p 1 } WHERE { ?s :next ?o }", using, 999, "one way only");
  }

  @Test
  void underEntailmentAPlainPatternDependsOnAnEarlierChangeOfSchema() {
    String update = "INSERT DATA { :next rdfs:domain :C } ; INSERT { ?s :p 1 } WHERE { ?s a :C }";
    claimsPatterns = false;
    entailment = true;
    assertRefused(update, Call.PLAIN, Long.MAX_VALUE, "operation 2");
  }

  @Test
  void aPlainUpdateMayDependOnItselfAndUsePredeclaredPrefixes() {
    claimsPatterns = false;
    run("INSERT DATA { :z a geo:Feature } ; INSERT { ?s :p 1 } WHERE { ?s a ?t }", Call.PLAIN, 0);
    assertThat(select("SELECT * { :z :p 1 }")).hasSize(1);
  }

  private void assertRefused(String update, Call call, long maxBytes, String reason) {
    assertThatThrownBy(() -> run(update, call, maxBytes))
        .isInstanceOf(RejectedException.class)
        .hasMessageContaining(reason);
    assertStoreHolds(data());
  }

  private void run(String update, Call call, long maxBytes) {
    new Updates(store, PARSER, new StoreSolver(), maxBytes).run(PREFIXES + update, call).block();
  }

  private void assertStoreHolds(DatasetGraph expected) {
    DatasetGraph actual = DatasetGraphFactory.create();
    for (Binding row : select("SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }")) {
      actual.add(
          row.contains("g") ? row.get("g") : Quad.defaultGraphIRI,
          row.get("s"),
          row.get("p"),
          row.get("o"));
    }
    DatasetGraph nonEmpty = DatasetGraphFactory.create();
    expected.find().forEachRemaining(nonEmpty::add);
    assertThat(IsoMatcher.isomorphic(nonEmpty, actual)).as("%s", actual).isTrue();
  }

  private List<Binding> select(String query) {
    return store
        .select(QueryFactory.create(PREFIXES + query), Call.PLAIN)
        .flatMapIterable(rows -> rows)
        .collectList()
        .block();
  }

  private static DatasetGraph data() {
    return parse(DATA);
  }

  private static DatasetGraph parse(String trig) {
    DatasetGraph data = DatasetGraphFactory.create();
    RDFParser.fromString(PREFIXES + trig, Lang.TRIG).parse(data);
    return data;
  }

  private final class StoreSolver implements Solver {
    @Override
    public Mono<Boolean> needsProxy(Query select) {
      return Mono.just(claimsPatterns);
    }

    @Override
    public Flux<List<Binding>> solve(Query select) {
      return store.select(select, Call.PLAIN);
    }

    @Override
    public Mono<Query> expand(Query select) {
      return Mono.just(select);
    }

    @Override
    public Mono<Schema> schema(Query select) {
      return entailment ? Mono.just(Schema.builtIn()) : Mono.empty();
    }
  }
}
