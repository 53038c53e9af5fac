package org.geosparqlproxy.app.ops;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.settings.SettingsException;
import org.geosparqlproxy.executor.Engine;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Configuration(proxyBeanMethods = false)
public class OpsConfiguration {
  private final Optional<AdminToken> token;
  private final IntSupplier managementPort;

  OpsConfiguration(AdminSettings admin, Environment environment) {
    token = AdminToken.of(admin);
    // Known only once the server listens. It is the main port if the actuator has none of its own.
    managementPort = () -> environment.getProperty("local.management.port", int.class, -1);
  }

  @Bean
  Peers peers(PeerSettings settings, ProxySettings proxy) {
    if (settings.isAlone()) {
      return Peers.none();
    }
    if (token.isEmpty()) {
      throw new SettingsException(
          "proxy.peers needs the token that the replicas share: set proxy.admin.token-file.");
    }
    return new Peers(
        directory(settings, proxy),
        new PeerClient(token.get())::flush,
        settings.timeout(),
        Flux.interval(Peers.RETRY_INTERVAL));
  }

  @Bean
  LayersRoute layersRoute(Engine engine, Peers peers) {
    return new LayersRoute(engine, peers, token.orElse(null), managementPort);
  }

  @Bean
  QueryMetrics queryMetrics(MeterRegistry registry) {
    return new QueryMetrics(registry);
  }

  @Bean
  IndexMetrics indexMetrics(Engine engine, Peers peers) {
    return new IndexMetrics(engine, peers);
  }

  @Bean
  SlowQueryLog slowQueryLog(LogSettings settings) {
    return new SlowQueryLog(settings.slowQuery());
  }

  private PeerDirectory directory(PeerSettings settings, ProxySettings proxy) {
    String service = settings.service();
    if (service == null) {
      return () -> Mono.just(settings.urls());
    }
    boolean onMainPort = proxy.separateManagementPort().isEmpty();
    return PeerDirectory.ofService(service, managementPort, onMainPort ? proxy.basePath() : "");
  }
}
