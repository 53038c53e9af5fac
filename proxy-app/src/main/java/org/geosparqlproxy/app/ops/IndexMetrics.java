package org.geosparqlproxy.app.ops;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.function.ToDoubleFunction;
import org.geosparqlproxy.executor.Engine;

/** The state of the index, and of its agreement with the peers. Read only when scraped. */
final class IndexMetrics implements MeterBinder {
  private final Engine engine;
  private final Peers peers;

  IndexMetrics(Engine engine, Peers peers) {
    this.engine = engine;
    this.peers = peers;
  }

  @Override
  public void bindTo(MeterRegistry registry) {
    Gauge.builder("geosparql.index.layers", () -> engine.indexStats().layers())
        .description("Layers in memory")
        .register(registry);
    Gauge.builder("geosparql.index.size", () -> engine.indexStats().bytes())
        .description("The estimated heap that the layers take")
        .baseUnit("bytes")
        .register(registry);
    lookups(registry, "hit", source -> (double) source.indexStats().hits());
    lookups(registry, "miss", source -> (double) source.indexStats().misses());
    Gauge.builder("geosparql.peers.behind", peers::behind)
        .description("Replicas that have not confirmed this one's last update or flush")
        .register(registry);
  }

  private void lookups(MeterRegistry registry, String result, ToDoubleFunction<Engine> count) {
    FunctionCounter.builder("geosparql.index.lookups", engine, count)
        .description("Layers that queries asked the index for")
        .tag("result", result)
        .register(registry);
  }
}
