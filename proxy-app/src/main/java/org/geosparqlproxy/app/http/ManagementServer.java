package org.geosparqlproxy.app.http;

import java.util.Map;
import java.util.OptionalInt;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.reactor.netty.NettyReactiveWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.http.server.reactive.HttpHandler;

/**
 * Listens on the management port, if there is one, and publishes {@code local.management.port}
 * either way. It starts before the main server and stops after it, so that probes are answered
 * while the last queries finish.
 */
final class ManagementServer implements SmartLifecycle {
  private final @Nullable WebServer server;
  private final ConfigurableEnvironment environment;
  private volatile boolean running;

  ManagementServer(
      ProxySettings settings, HttpHandler handler, ConfigurableEnvironment environment) {
    this.environment = environment;
    OptionalInt port = settings.separateManagementPort();
    if (port.isPresent()) {
      NettyReactiveWebServerFactory factory = new NettyReactiveWebServerFactory(port.getAsInt());
      factory.setAddress(settings.address());
      server = factory.getWebServer(handler);
    } else {
      server = null;
    }
  }

  @Override
  public void start() {
    Object port = "${local.server.port:-1}";
    if (server != null) {
      server.start();
      port = server.getPort();
    }
    environment
        .getPropertySources()
        .addFirst(new MapPropertySource("management port", Map.of("local.management.port", port)));
    running = true;
  }

  @Override
  public void stop() {
    running = false;
    if (server != null) {
      server.stop();
    }
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  @Override
  public int getPhase() {
    return 1;
  }
}
