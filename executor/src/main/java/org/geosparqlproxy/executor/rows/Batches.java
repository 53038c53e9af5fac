package org.geosparqlproxy.executor.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.budget.Holding;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Rows travel between operators in batches, which are never empty. */
public final class Batches {
  /** About the most rows in a batch. */
  public static final int SIZE = 2048;

  private Batches() {}

  public static <T> Flux<List<T>> of(List<T> rows) {
    return of(rows, SIZE);
  }

  public static <T> Flux<List<T>> of(List<T> rows, int size) {
    return Flux.range(0, (rows.size() + size - 1) / size)
        .map(i -> rows.subList(i * size, Math.min(rows.size(), (i + 1) * size)));
  }

  /**
   * A share of so many rows that is small enough to keep all cores busy when each row is costly.
   */
  public static int share(int rows) {
    return Math.max(1, Math.min(SIZE / 2, rows / (Cpu.CORES * 8)));
  }

  /** Keeps the rows that pass a cheap test. */
  public static Flux<List<Binding>> filter(Flux<List<Binding>> batches, Predicate<Binding> test) {
    return batches
        .map(batch -> batch.stream().filter(test).toList())
        .filter(batch -> !batch.isEmpty());
  }

  /** All rows, counted against the holding. */
  public static Mono<List<Binding>> collect(Flux<List<Binding>> batches, Holding holding) {
    return batches.collect(
        ArrayList::new,
        (all, batch) -> {
          batch.forEach(holding::add);
          all.addAll(batch);
        });
  }
}
