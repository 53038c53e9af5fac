package org.geosparqlproxy.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Gives Prometheus the metrics. Those of the JVM are slow to set up, and wait for the first scrape.
 */
final class Scrapes implements AutoCloseable {
  private static final String TEXT_FORMAT = "text/plain; version=0.0.4; charset=utf-8";

  private final PrometheusMeterRegistry registry;
  private @Nullable JvmGcMetrics collections;

  Scrapes(PrometheusMeterRegistry registry, List<MeterBinder> binders) {
    this.registry = registry;
    binders.forEach(binder -> binder.bindTo(registry));
  }

  Mono<Void> answer(ServerWebExchange exchange) {
    return Mono.fromSupplier(this::scrape)
        .subscribeOn(Schedulers.boundedElastic())
        .flatMap(text -> new Reply(exchange).send(TEXT_FORMAT, text.getBytes(UTF_8)));
  }

  @Override
  public synchronized void close() {
    if (collections != null) {
      collections.close();
    }
  }

  private synchronized String scrape() {
    if (collections == null) {
      collections = new JvmGcMetrics();
      List.<MeterBinder>of(
              collections,
              new JvmMemoryMetrics(),
              new JvmThreadMetrics(),
              new ProcessorMetrics(),
              new UptimeMetrics(),
              new FileDescriptorMetrics())
          .forEach(binder -> binder.bindTo(registry));
    }
    return registry.scrape();
  }
}
