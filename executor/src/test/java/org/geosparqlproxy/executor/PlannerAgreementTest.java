package org.geosparqlproxy.executor;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.http.HttpBackend;
import org.geosparqlproxy.backend.http.HttpBackendSettings;
import org.geosparqlproxy.executor.report.Rewriting;
import org.geosparqlproxy.rewriter.QueryOptions;

/** Plans, run over HTTP against a real Fuseki, give what the naive evaluator gives. */
class PlannerAgreementTest {
  private static final int QUERIES_FOR_EACH_DATA_SET = Integer.getInteger("queries", 10);
  private static final int MOST_ROWS = 500;
  private static final QueryOptions PATTERNS =
      new QueryOptions(
          true,
          QueryOptions.Entailment.NONE,
          QueryOptions.GeometryChoice.DEFAULT,
          QueryOptions.Pushdown.PATTERNS);
  private static final QueryOptions STORED =
      new QueryOptions(
          false,
          QueryOptions.Entailment.NONE,
          QueryOptions.GeometryChoice.DEFAULT,
          QueryOptions.Pushdown.ALL);

  private static FusekiServer fuseki;
  private static List<Backend> backends;
  private static Engine streaming;
  private static Engine indexed;

  @BeforeContainer
  static void start() {
    fuseki =
        FusekiServer.create()
            .port(0)
            .loopback(true)
            .add("/ds", DatasetGraphFactory.createTxnMem())
            .build()
            .start();
    URI url = URI.create("http://127.0.0.1:%d/ds".formatted(fuseki.getHttpPort()));
    // The plain dialect reads JSON, in which every response labels its blank nodes anew.
    Dialect tinyBlocks = new Dialect("plain", 2, true, Set.of(), Dialect.PLAIN.mediaTypes());
    backends =
        Stream.of(tinyBlocks, Dialect.PLAIN)
            .<Backend>map(
                dialect ->
                    HttpBackend.create(HttpBackendSettings.builder(url).dialect(dialect).build()))
            .toList();
    streaming = new Engine(backends.get(0), Queries.settings(null));
    indexed = new Engine(backends.get(1), Queries.settings(Duration.ofHours(1)));
  }

  @AfterContainer
  static void stop() {
    streaming.close();
    indexed.close();
    backends.forEach(Backend::close);
    fuseki.stop();
  }

  @Property(tries = 20, seed = "20261221", shrinking = ShrinkingMode.OFF)
  void everyWayOfRunningAQueryGivesItsMeaning(@ForAll long seed) {
    RandomQueries random = new RandomQueries(seed);
    String data = random.data();
    indexed.update(Queries.request("DROP ALL ; INSERT DATA { %s }".formatted(data))).block();
    NaiveEvaluator naive = new NaiveEvaluator(data);
    int i = 0;
    while (i < QUERIES_FOR_EACH_DATA_SET) {
      String text = random.query();
      Query query = QueryFactory.create(Queries.PREFIXES + text);
      List<Binding> meaning = naive.rows(query);
      // Many generated queries match nothing, which shows little, so most of those are passed over.
      if (meaning.size() > MOST_ROWS || (meaning.isEmpty() && i % 5 != 0)) {
        continue;
      }
      i++;
      List<String> expected = summary(query, meaning);
      check(text, "streamed", streaming, Queries.request(text), expected);
      check(text, "indexed", indexed, Queries.request(text), expected);
      check(
          text,
          "patterns only",
          i % 2 == 0 ? indexed : streaming,
          Queries.request(text, PATTERNS),
          expected);
      Rewriting rewriting = streaming.rewrite(Queries.request(text)).block();
      if (rewriting.notes().isEmpty()) {
        check(text, "rewritten", indexed, Queries.request(rewriting.rewritten(), STORED), expected);
      }
    }
  }

  private static void check(
      String text, String way, Engine engine, Request request, List<String> expected) {
    PreparedQuery prepared = engine.prepare(request).block();
    if (prepared.passesThrough()) {
      return;
    }
    assertThat(summary(prepared.query(), Queries.rows(prepared)))
        .as("%s: %s", way, text)
        .isEqualTo(expected);
  }

  /** The sorted rows, and the number of blank nodes in all of them. */
  private static List<String> summary(Query query, List<Binding> rows) {
    long blankNodes =
        rows.stream()
            .flatMap(row -> query.getProjectVars().stream().map(row::get))
            .filter(term -> term != null && term.isBlank())
            .distinct()
            .count();
    return Stream.concat(
            Queries.table(query.getProjectVars(), rows).stream().sorted(),
            Stream.of(blankNodes + " blank nodes"))
        .toList();
  }
}
