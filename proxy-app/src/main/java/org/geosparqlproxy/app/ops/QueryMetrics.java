package org.geosparqlproxy.app.ops;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.spi.FinishedQuery;
import org.geosparqlproxy.app.spi.QueryListener;

/** Counts and times requests. Every label comes from a fixed set, never from a client. */
final class QueryMetrics implements QueryListener {
  private static final Duration[] BUCKETS =
      LongStream.of(5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000, 120_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final MeterRegistry registry;
  private final Map<Labels, Timer> timers = new ConcurrentHashMap<>();
  private final Map<ErrorCode, Counter> refusals = new EnumMap<>(ErrorCode.class);
  private final Counter backendRequests;
  private final Counter backendRows;
  private final MeterProvider<Counter> skipped;

  QueryMetrics(MeterRegistry registry) {
    this.registry = registry;
    backendRequests =
        Counter.builder("geosparql.backend.requests")
            .description("Requests that queries sent to the store")
            .register(registry);
    backendRows =
        Counter.builder("geosparql.backend.rows")
            .description("Rows read from the store, less those passed through")
            .register(registry);
    skipped =
        Counter.builder("geosparql.skipped.values")
            .description("Values that could not be used as geometries")
            .withRegistry(registry);
    // These start at zero, so that a rate shows the very first refusal.
    for (ErrorCode code : ErrorCode.values()) {
      if (code.fault() == ErrorCode.Fault.LIMIT) {
        refusals.put(
            code,
            Counter.builder("geosparql.refusals")
                .description("Requests that a limit refused")
                .tag("limit", Labels.text(code))
                .register(registry));
      }
    }
  }

  @Override
  public void finished(FinishedQuery query) {
    timers.computeIfAbsent(Labels.of(query), this::timer).record(query.duration());
    backendRequests.increment((double) query.backendRequests());
    backendRows.increment((double) query.backendRows());
    query
        .skippedByReason()
        .forEach(
            (reason, count) -> skipped.withTag("reason", reason).increment(count.doubleValue()));
    Counter refusal = refusals.get(query.error());
    if (refusal != null) {
      refusal.increment();
    }
  }

  private Timer timer(Labels labels) {
    return Timer.builder("geosparql.queries")
        .description("Requests to the SPARQL routes, from arrival to the answer's last byte")
        .tags("route", Labels.text(labels.route()), "outcome", Labels.text(labels.outcome()))
        .serviceLevelObjectives(BUCKETS)
        .register(registry);
  }
}
