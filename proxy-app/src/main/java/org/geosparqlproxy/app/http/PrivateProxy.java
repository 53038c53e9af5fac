package org.geosparqlproxy.app.http;

import java.util.List;
import java.util.Map;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.spi.FinishedQuery.Route;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.executor.Engine;
import org.springframework.http.server.reactive.ReactorHttpHandlerAdapter;
import reactor.netty.http.server.HttpServer;

/** {@code /sparql} alone, outside the application: no listener hears of its requests. */
public final class PrivateProxy {
  private PrivateProxy() {}

  /** The server, with that route. */
  public static HttpServer on(
      HttpServer server, ProxySettings settings, Engine engine, Backend backend) {
    Protocol protocol =
        new Protocol(settings, engine, backend, new Shutdown(), List.of(), List.of());
    Routes routes =
        new Routes(Map.of("/sparql", exchange -> protocol.handle(exchange, Route.QUERY)));
    return LenientUrls.on(server)
        .handle(new ReactorHttpHandlerAdapter(routes.handler(List.of(), List.of())));
  }
}
