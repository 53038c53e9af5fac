package org.geosparqlproxy.executor.operators;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToIntFunction;
import org.geosparqlproxy.rewriter.plan.Plan;
import reactor.core.publisher.Flux;

/** The rows, time and requests of each operator of a plan. */
public final class Meters {
  /** One operator's figures, summed over its runs. */
  public record Meter(LongAdder rows, LongAdder nanos, LongAdder requests) {}

  private final Map<Plan, Meter> meters = Collections.synchronizedMap(new IdentityHashMap<>());

  public Meter of(Plan plan) {
    return meters.computeIfAbsent(
        plan, key -> new Meter(new LongAdder(), new LongAdder(), new LongAdder()));
  }

  <T> Flux<T> measure(Plan plan, Flux<T> items, ToIntFunction<T> rows) {
    Meter meter = of(plan);
    return Flux.using(
        System::nanoTime,
        start -> items.doOnNext(item -> meter.rows().add(rows.applyAsInt(item))),
        start -> meter.nanos().add(System.nanoTime() - start));
  }
}
