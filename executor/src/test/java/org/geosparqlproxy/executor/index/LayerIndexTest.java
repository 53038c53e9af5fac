package org.geosparqlproxy.executor.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.embedded.EmbeddedBackend;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.eval.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class LayerIndexTest {
  private static final Var NUMBER = Var.alloc("n");
  private static final Query ALL = QueryFactory.create("SELECT ?n { ?s ?p ?n }");

  private final AtomicLong now = new AtomicLong();
  private final AtomicInteger requests = new AtomicInteger();
  private final Backend store = EmbeddedBackend.of(DatasetGraphFactory.create());
  private final Cpu cpu = new Cpu();
  private final LayerIndex index =
      new LayerIndex(store, cpu, new Shapes(1 << 20), Duration.ofHours(100), 1 << 20, now::get);

  @AfterEach
  void close() {
    index.close();
    cpu.close();
    store.close();
  }

  private Mono<Integer> size() {
    return index
        .get(
            new LayerRequest(
                "all",
                () -> ALL,
                List.of(NUMBER),
                null,
                Call.PLAIN.withBeforeRequest(requests::incrementAndGet),
                rows -> {}))
        .map(Layer::size);
  }

  private void addRowAt(int hour) {
    store.update("INSERT DATA { <urn:s> <urn:p> %d }".formatted(hour), Call.PLAIN).block();
    now.set(Duration.ofHours(hour).toNanos());
  }

  @Test
  void oneLoadServesAllWhoWait() {
    assertThat(Flux.range(0, 20).flatMap(any -> size()).collectList().block()).hasSize(20);
    assertThat(requests).hasValue(1);
  }

  @Test
  void aLayerIsNotServedPastItsMaximumAge() {
    assertThat(size().block()).isZero();
    addRowAt(99);
    assertThat(size().block()).isZero();
    addRowAt(101);
    assertThat(size().block()).isEqualTo(2);
  }

  @Test
  void aLayerInUseIsRefreshedBeforeThen() {
    assertThat(size().block()).isZero();
    addRowAt(80);
    index.refreshDue();
    assertThat(
            Mono.defer(this::size)
                .filter(rows -> rows > 0)
                .repeatWhenEmpty(tries -> tries.delayElements(Duration.ofMillis(5)))
                .block(Duration.ofSeconds(30)))
        .isEqualTo(1);
    assertThat(index.stats().misses()).isEqualTo(1);
  }
}
