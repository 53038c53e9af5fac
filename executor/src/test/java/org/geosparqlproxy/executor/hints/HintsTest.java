package org.geosparqlproxy.executor.hints;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.apache.jena.query.QueryFactory;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.embedded.EmbeddedBackend;
import org.geosparqlproxy.executor.report.Hint;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;
import reactor.test.StepVerifier;

/** What happens when reruns go wrong. The hints themselves are tested over HTTP, in HintsIT. */
class HintsTest {
  private final Backend store = EmbeddedBackend.load(List.of());

  @AfterEach
  void closeStore() {
    store.close();
  }

  @Test
  void aSearchThatTakesTooLongSaysSo() {
    StepVerifier.withVirtualTime(() -> find((query, options) -> Mono.never()))
        .thenAwait(Duration.ofMinutes(1))
        .assertNext(
            hints -> assertThat(hints).extracting(Hint::code).containsExactly("search-stopped"))
        .verifyComplete();
  }

  @Test
  void aRerunThatFailsProvesNothing() {
    assertThat(find((query, options) -> Mono.error(new IllegalStateException())).block()).isEmpty();
  }

  private Mono<List<Hint>> find(Rerun rerun) {
    var query = QueryFactory.create("SELECT * { ?s ?p ?o }");
    return new Hints(store, rerun)
        .find(query, QueryOptions.DEFAULTS, Call.PLAIN, 0, Set.of(), List.of());
  }
}
