package org.geosparqlproxy.app.server;

import java.io.PrintStream;
import java.net.BindException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.settings.Settings;
import org.geosparqlproxy.app.settings.SettingsException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import reactor.netty.ChannelBindException;

/** A running proxy. Closing it, or SIGTERM, lets running requests finish first. */
public final class Server implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Server.class);

  private final ProxySettings settings;
  private final ConfigurableApplicationContext context;

  private Server(ProxySettings settings, ConfigurableApplicationContext context) {
    this.settings = settings;
    this.context = context;
  }

  /** Loads Jena on another core, while this one reads the settings and starts Spring. */
  public static void preload() {
    var unused = EarlyBackend.JENA;
  }

  /**
   * Starts a server, and returns once it listens.
   *
   * @throws SettingsException if the settings, the files that they name or the port are at fault
   */
  public static Server start(Settings settings) {
    ProxySettings proxy = settings.proxy();
    // Netty reads 128 chunks of an answer ahead by default, which many slow clients would multiply.
    System.getProperties().putIfAbsent("reactor.netty.send.maxPrefetchSize", "16");
    // It would load Jackson, which a query does not need, while the start needs the cores.
    System.getProperties().putIfAbsent("spring.backgroundpreinitializer.ignore", "true");
    settings.environment().getPropertySources().addLast(springSettings(proxy));

    SpringApplication application = new SpringApplication(Application.class);
    application.setWebApplicationType(WebApplicationType.REACTIVE);
    application.setEnvironment(settings.environment());
    application.addInitializers(
        new EarlyBackend(proxy),
        context ->
            settings
                .records()
                .forEach(
                    values ->
                        context
                            .getBeanFactory()
                            .registerSingleton(values.getClass().getName(), values)));
    try {
      Server server = new Server(proxy, application.run());
      if (!settings.ignoredVariables().isEmpty()) {
        LOG.warn(
            "These variables are no settings, and are ignored: {}", settings.ignoredVariables());
      }
      return server;
    } catch (RuntimeException e) {
      throw plainly(e, proxy);
    }
  }

  /** The root of the routes, with a final slash. */
  public URI url() {
    return urlOf("local.server.port", settings.basePath());
  }

  /** The root under which {@code actuator/} lies, with a final slash. */
  public URI managementUrl() {
    return settings.separateManagementPort().isEmpty() ? url() : urlOf("local.management.port", "");
  }

  /** One of the application's parts. */
  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  /** Says where the server listens, and what to try. Structured logs get only a log entry. */
  public void announce(PrintStream out) {
    if (context.getEnvironment().containsProperty("logging.structured.format.console")) {
      LOG.info("geosparql-proxy {} is listening at {}sparql", Version.current(), url());
    } else {
      out.print(Welcome.text(settings, url()));
    }
  }

  @Override
  public void close() {
    context.close();
  }

  private URI urlOf(String portProperty, String path) {
    String host = settings.address().isAnyLocalAddress() ? "localhost" : settings.host();
    if (host.contains(":") && !host.startsWith("[")) {
      host = "[" + host + "]";
    }
    String scheme =
        context.getEnvironment().getProperty("server.ssl.enabled", "").equals("true")
            ? "https"
            : "http";
    String port = context.getEnvironment().getRequiredProperty(portProperty);
    return URI.create(scheme + "://" + host + ":" + port + path + "/");
  }

  private static MapPropertySource springSettings(ProxySettings proxy) {
    Map<String, Object> spring = new HashMap<>();
    // Only ours: an application.properties in the working folder is some other program's.
    spring.put("spring.config.location", "classpath:geosparql-proxy.properties");
    spring.put("server.address", proxy.address());
    spring.put("server.port", proxy.port());

    spring.put(
        "spring.lifecycle.timeout-per-shutdown-phase", proxy.limits().timeout().plusSeconds(1));
    return new MapPropertySource("derived from proxy.*", spring);
  }

  private static RuntimeException plainly(RuntimeException failure, ProxySettings proxy) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SettingsException plain) {
        return plain;
      }
      if (cause instanceof PortInUseException inUse) {
        return new SettingsException(
            "Port %d is in use. Choose another with %s=N."
                .formatted(
                    inUse.getPort(),
                    inUse.getPort() == proxy.port() ? "--port" : "--proxy.management-port"));
      }
      if (cause instanceof BindException || cause instanceof ChannelBindException) {
        return new SettingsException(
            "Cannot listen on %s, port %d. Choose another --host or --port."
                .formatted(proxy.host(), proxy.port()));
      }
    }
    return failure;
  }
}
