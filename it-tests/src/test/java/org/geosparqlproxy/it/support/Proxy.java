package org.geosparqlproxy.it.support;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geosparqlproxy.app.server.Server;
import org.geosparqlproxy.app.settings.Settings;

/** The real application in this process, on a free port, with no environment variables. */
public final class Proxy implements AutoCloseable {
  private final Server server;

  private Proxy(Server server) {
    this.server = server;
  }

  public static Proxy start(String... flags) {
    return new Proxy(Server.start(Settings.load(onFreePort(flags), Map.of())));
  }

  /** The runnable jar in a process of its own. It exists once proxy-app is packaged. */
  public static ProxyProcess startJar(List<String> jvmArguments, String... flags) {
    return ProxyProcess.start(ProxyProcess.command(jvmArguments, onFreePort(flags)));
  }

  /** The root of the routes, with a final slash. */
  public URI url() {
    return server.url();
  }

  /** The root under which {@code actuator/} lies, with a final slash. */
  public URI managementUrl() {
    return server.managementUrl();
  }

  public URI endpoint() {
    return url().resolve("sparql");
  }

  public SparqlClient client() {
    return new SparqlClient(endpoint());
  }

  public <T> T bean(Class<T> type) {
    return server.bean(type);
  }

  @Override
  public void close() {
    server.close();
  }

  private static List<String> onFreePort(String... flags) {
    List<String> all =
        new ArrayList<>(List.of("--port=0", "--proxy.rehearsal.rounds=0")); // a later flag wins
    all.addAll(List.of(flags));
    return all;
  }
}
