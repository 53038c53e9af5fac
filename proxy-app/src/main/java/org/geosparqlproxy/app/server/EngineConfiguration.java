package org.geosparqlproxy.app.server;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import org.geosparqlproxy.app.rehearsal.Rehearsal;
import org.geosparqlproxy.app.rehearsal.RehearsalSettings;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.wiring.Engines;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.executor.Engine;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The beans that other packages build on, besides the settings and the backend. */
@Configuration(proxyBeanMethods = false)
class EngineConfiguration {
  @Bean
  Engine engine(Backend backend, ProxySettings settings) {
    return Engines.create(backend, settings);
  }

  @Bean
  IndexWarmer indexWarmer(Engine engine, ProxySettings settings) {
    return new IndexWarmer(engine, settings);
  }

  @Bean
  Rehearsal rehearsal(RehearsalSettings settings) {
    return new Rehearsal(settings);
  }

  @Bean
  PrometheusMeterRegistry meters() {
    return new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  }
}
