package org.geosparqlproxy.app.workbench;

import java.net.URI;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import tools.jackson.databind.json.JsonMapper;

/** Puts the page at the root, and what it loads under {@code /workbench}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty(name = "proxy.workbench.enabled", matchIfMissing = true)
public class WorkbenchRoutes {
  private final Assets assets = new Assets();

  @Bean
  RouterFunction<ServerResponse> workbench(ProxySettings proxy, WorkbenchSettings settings) {
    Mono<byte[]> setup =
        Mono.fromCallable(() -> JsonMapper.shared().writeValueAsBytes(Setup.of(proxy, settings)))
            .subscribeOn(Schedulers.boundedElastic())
            .cache();
    GeometriesHandler geometries = new GeometriesHandler(proxy.limits().requestSize());
    return RouterFunctions.route()
        .route(WorkbenchRoutes::lacksFinalSlash, WorkbenchRoutes::addFinalSlash)
        .GET("/", request -> asset("index.html"))
        .HEAD("/", request -> asset("index.html"))
        .GET(
            "/workbench/setup",
            request ->
                setup.flatMap(
                    ServerResponse.ok().contentType(MediaType.APPLICATION_JSON)::bodyValue))
        .POST("/workbench/geometries", geometries)
        .GET("/workbench/{name}", request -> asset(request.pathVariable("name")))
        .filter(
            (request, next) -> {
              addSecurityHeaders(request.exchange().getResponse().getHeaders(), settings);
              return next.handle(request);
            })
        .build();
  }

  private Mono<ServerResponse> asset(String name) {
    return assets
        .named(name)
        .flatMap(
            asset ->
                ServerResponse.ok()
                    .contentType(asset.type())
                    .eTag(asset.tag())
                    .bodyValue(asset.content()))
        .switchIfEmpty(ServerResponse.notFound().build());
  }

  /** At {@code /geo}, the page's relative addresses would miss the prefix. */
  private static boolean lacksFinalSlash(ServerRequest request) {
    return request.requestPath().pathWithinApplication().value().isEmpty();
  }

  /** The target is relative, since a gateway may have put more before the path. */
  private static Mono<ServerResponse> addFinalSlash(ServerRequest request) {
    String prefix = request.requestPath().contextPath().value();
    return ServerResponse.temporaryRedirect(
            URI.create(prefix.substring(prefix.lastIndexOf('/') + 1) + "/"))
        .build();
  }

  private static void addSecurityHeaders(HttpHeaders headers, WorkbenchSettings settings) {
    // Leaflet cancels a tile by pointing it at a data: image.
    String tiles = settings.tileOrigin().map(origin -> " data: " + origin).orElse("");
    headers.set(
        "Content-Security-Policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'"
            + tiles
            + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
    headers.set("X-Content-Type-Options", "nosniff");
    // Public tile servers refuse requests with no referrer.
    headers.set("Referrer-Policy", "strict-origin");
    headers.setCacheControl(CacheControl.noCache());
  }
}
