package org.geosparqlproxy.app.http;

import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.Map;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.spi.FinishedQuery.Route;
import org.geosparqlproxy.app.spi.QueryListener;
import org.geosparqlproxy.app.spi.UpdateListener;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.executor.Engine;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.availability.ApplicationAvailability;
import org.springframework.boot.reactor.netty.NettyServerCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.http.server.reactive.ContextPathCompositeHandler;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.WebFilter;

/**
 * Says which port has which routes. Other packages add theirs as {@link RouterFunction} beans, for
 * the main port, or as {@link WebFilter} beans, for both.
 */
@Configuration(proxyBeanMethods = false)
public class HttpConfiguration {
  @Bean
  Shutdown shutdown() {
    return new Shutdown();
  }

  @Bean
  Protocol protocol(
      ProxySettings settings,
      Engine engine,
      Backend backend,
      Shutdown shutdown,
      ObjectProvider<QueryListener> queryListeners,
      ObjectProvider<UpdateListener> updateListeners) {
    return new Protocol(
        settings,
        engine,
        backend,
        shutdown,
        queryListeners.orderedStream().toList(),
        updateListeners.orderedStream().toList());
  }

  @Bean
  Scrapes scrapes(PrometheusMeterRegistry registry, ObjectProvider<MeterBinder> binders) {
    return new Scrapes(registry, binders.orderedStream().toList());
  }

  @Bean
  Routes managementRoutes(Backend backend, ApplicationAvailability availability, Scrapes scrapes) {
    Probes probes = new Probes(backend, availability);
    return new Routes(
        Map.of(
            "/actuator/health", probes::readiness,
            "/actuator/health/liveness", probes::liveness,
            "/actuator/health/readiness", probes::readiness,
            "/actuator/prometheus", scrapes::answer));
  }

  @Bean
  HttpHandler mainPort(
      ProxySettings settings,
      Protocol protocol,
      Routes management,
      ObjectProvider<RouterFunction<ServerResponse>> others,
      ObjectProvider<WebFilter> filters) {
    Routes routes =
        new Routes(
            Map.of(
                "/sparql", exchange -> protocol.handle(exchange, Route.QUERY),
                "/rewrite", exchange -> protocol.handle(exchange, Route.REWRITE),
                "/explain", exchange -> protocol.handle(exchange, Route.EXPLAIN)));
    if (settings.separateManagementPort().isEmpty()) {
      routes = routes.and(management);
    }
    HttpHandler handler =
        routes.handler(others.orderedStream().toList(), filters.orderedStream().toList());
    return settings.basePath().isEmpty()
        ? handler
        : new ContextPathCompositeHandler(Map.of(settings.basePath(), handler));
  }

  @Bean
  ManagementServer managementPort(
      ProxySettings settings,
      Routes management,
      ObjectProvider<WebFilter> filters,
      ConfigurableEnvironment environment) {
    return new ManagementServer(
        settings, management.handler(List.of(), filters.orderedStream().toList()), environment);
  }

  @Bean
  NettyServerCustomizer lenientUrls() {
    return LenientUrls::on;
  }
}
