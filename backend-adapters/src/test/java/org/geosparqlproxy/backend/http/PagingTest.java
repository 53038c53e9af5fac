package org.geosparqlproxy.backend.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.backend.Sparql.PATIENCE;
import static org.geosparqlproxy.backend.Sparql.failure;
import static org.geosparqlproxy.backend.Sparql.numbers;
import static org.geosparqlproxy.backend.Sparql.query;
import static org.geosparqlproxy.backend.Sparql.rows;
import static org.geosparqlproxy.backend.Sparql.update;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.embedded.EmbeddedBackend;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;

class PagingTest {
  private static final int CAP = 10;
  private static final String NUMBERS = "SELECT ?x { ?s :n ?x }";

  private final Backend store = EmbeddedBackend.of(numbers(28));
  private final AtomicInteger requests = new AtomicInteger();
  private Runnable afterFirstPage = () -> {};

  @AfterEach
  void stop() {
    store.close();
  }

  private List<Binding> paged(String text, Dialect dialect) {
    Function<Query, Flux<List<Binding>>> capped =
        page -> {
          assertThat(page.getLimit()).isBetween(0L, (long) CAP);
          if (requests.incrementAndGet() == 3) {
            afterFirstPage.run();
          }
          return store.select(page, Call.PLAIN).publishOn(Schedulers.boundedElastic());
        };
    return Paging.rows(query(text), dialect, CAP, capped)
        .concatMapIterable(batch -> batch)
        .collectList()
        .block(PATIENCE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        NUMBERS,
        NUMBERS + " ORDER BY ?x LIMIT 19",
        NUMBERS + " ORDER BY ?x OFFSET 18",
        NUMBERS + " ORDER BY ?x OFFSET 25",
        NUMBERS + " OFFSET 99",
        "SELECT ?p { ?s ?p ?x }",
        "SELECT ?s (SUM(?n) AS ?x) { ?s :n ?n } GROUP BY ?s",
        "SELECT DISTINCT ?s ?x { ?s :n ?n OPTIONAL { ?s :n ?x FILTER(?x > 14) } }"
      })
  void givesTheWholeAnswer(String text) {
    for (Dialect dialect : List.of(Dialect.PLAIN, Dialect.VIRTUOSO)) {
      assertThat(paged(text, dialect)).containsExactlyInAnyOrderElementsOf(rows(store, text));
    }
  }

  @Test
  void keepsTheQuerysOrder() {
    String text = NUMBERS + " ORDER BY DESC(?x) OFFSET 2 LIMIT 21";
    assertThat(paged(text, Dialect.PLAIN)).isEqualTo(rows(store, text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INSERT DATA { :a :n -1 }",
        "INSERT DATA { :a :n 99 }",
        "DELETE DATA { :s27 :n 27 }",
        "DELETE DATA { :s1 :n 1 } ; INSERT DATA { :a :n 99 }"
      })
  void failsIfTheDataShiftsBetweenPages(String change) {
    afterFirstPage = () -> update(store, change);
    assertThat(failure(() -> paged(NUMBERS + " ORDER BY ?x", Dialect.PLAIN)))
        .hasMessageContainingAll("at 10 rows", "data changes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SELECT ?x { ?s :n ?x FILTER EXISTS { FILTER(RAND() < 2) } } | RAND",
        "SELECT ?s (SAMPLE(?n) AS ?x) { ?s :n ?n } GROUP BY ?s | SAMPLE",
        "SELECT ?x { { SELECT ?x { ?s :n ?x } LIMIT 20 } } | LIMIT"
      })
  void refusesAQueryThatMayGiveOtherRowsEachTime(String text, String reason) {
    assertThat(failure(() -> paged(text, Dialect.PLAIN)))
        .hasMessageContainingAll("at 10 rows", reason);
  }

  @Test
  void pagesBlankNodesOnlyIfTheirLabelsAreStable() {
    update(store, "INSERT DATA { [] :n 5 }");
    assertThat(paged("SELECT ?s { ?s :n ?x }", Dialect.RDF4J)).hasSize(29);
    assertThat(failure(() -> paged("SELECT ?s { ?s :n ?x }", Dialect.PLAIN)))
        .hasMessageContaining("blank nodes");
  }
}
