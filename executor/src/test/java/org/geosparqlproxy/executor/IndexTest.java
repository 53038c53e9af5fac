package org.geosparqlproxy.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.executor.report.LayerInfo;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

class IndexTest {
  private static final String NEAR =
      "SELECT ?%s { ?%1$s :at ?w FILTER(geof:metricDistance(?w, 'POINT(%d 0)'^^geo:wktLiteral) < 9) }";
  private static final String AT_ONE = NEAR.formatted("a", 1);
  private static final Duration WAIT = Duration.ofSeconds(30);

  private final CountingBackend store =
      new CountingBackend(
          ":one :at 'POINT(1 0)'^^geo:wktLiteral . :two :at 'POINT(2 0)'^^geo:wktLiteral .");
  private final Engine engine = new Engine(store, Queries.settings(Duration.ofHours(1)));

  @AfterEach
  void close() {
    engine.close();
    store.close();
  }

  @Test
  void queriesThatDifferInNamesAndConstantsShareALayer() {
    assertThat(Queries.select(engine, AT_ONE)).containsExactly("one");
    assertThat(Queries.select(engine, NEAR.formatted("other", 2))).containsExactly("two");
    assertThat(store.selects).hasSize(1);
    assertThat(engine.layers()).map(LayerInfo::rows).containsExactly(2L);
  }

  @Test
  void theQueryThatLoadsALayerCountsItsRows() {
    PreparedQuery first = engine.prepare(Queries.request(AT_ONE)).block();
    Queries.rows(first);
    assertThat(first.stats().backendRows()).isEqualTo(2);
  }

  @Test
  void eachCallerAndDatasetHasItsOwnLayers() {
    Queries.select(engine, AT_ONE);
    Call other = new Call(List.of(), List.of(), "Bearer other", Map.of(), () -> {});
    Queries.select(
        engine, new Request(Queries.PREFIXES + AT_ONE, QueryOptions.DEFAULTS, other, false));
    assertThat(Queries.select(engine, AT_ONE.replace("{ ?a", "FROM :empty { ?a"))).isEmpty();
    assertThat(store.selects).hasSize(3);
  }

  @Test
  void aRequestCanBypassIt() {
    Queries.select(engine, AT_ONE);
    store
        .update(
            Queries.PREFIXES + "INSERT DATA { :new :at 'POINT(1 0)'^^geo:wktLiteral }", Call.PLAIN)
        .block();
    assertThat(Queries.select(engine, AT_ONE)).containsExactly("one");
    assertThat(
            Queries.select(
                engine,
                new Request(Queries.PREFIXES + AT_ONE, QueryOptions.DEFAULTS, Call.PLAIN, true)))
        .containsExactlyInAnyOrder("one", "new");
  }

  @Test
  void aLoadThatBeganBeforeAnUpdateServesItsWaitersButDoesNotSurvive() {
    CompletableFuture<Boolean> read = new CompletableFuture<>();
    CompletableFuture<Boolean> proceed = new CompletableFuture<>();
    store.onAnswer =
        rows ->
            rows.doOnComplete(() -> read.complete(true))
                .concatWith(Mono.fromFuture(proceed).then(Mono.empty()));
    CompletableFuture<List<String>> early =
        CompletableFuture.supplyAsync(() -> Queries.select(engine, AT_ONE));
    assertThat(read).succeedsWithin(WAIT);
    engine.update(Queries.request("INSERT DATA { :new :at 'POINT(1 0)'^^geo:wktLiteral }")).block();
    proceed.complete(true);
    assertThat(early).succeedsWithin(WAIT).isEqualTo(List.of("one"));
    assertThat(Queries.select(engine, AT_ONE)).containsExactlyInAnyOrder("one", "new");
  }

  @Test
  void aFailedLoadLeavesNothing() {
    store.onAnswer = rows -> rows.concatWith(Mono.error(new IllegalStateException("cut")));
    assertThatThrownBy(() -> Queries.select(engine, AT_ONE)).hasMessageContaining("cut");
    assertThat(engine.layers()).isEmpty();
    store.onAnswer = rows -> rows;
    assertThat(Queries.select(engine, AT_ONE)).containsExactly("one");
  }

  @Test
  void aLayerTooLargeForTheBudgetIsStreamed() {
    String points =
        IntStream.range(0, 200)
            .mapToObj(":p%d :at 'POINT(%<d 0)'^^geo:wktLiteral ."::formatted)
            .collect(Collectors.joining());
    try (CountingBackend large = new CountingBackend(points);
        Engine small =
            new Engine(
                large, Queries.settings(Duration.ofHours(1), 16 << 10, 1 << 20, List.of()))) {
      assertThat(Queries.select(small, AT_ONE)).containsExactly("p1");
      assertThat(Queries.select(small, AT_ONE)).containsExactly("p1");
      assertThat(small.layers()).isEmpty();
      assertThat(large.selects)
          .as("one attempt to load it, then one request for each query")
          .hasSize(3);
    }
  }
}
