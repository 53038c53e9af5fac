package org.geosparqlproxy.app.http;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.ProblemException;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.ErrorResponse;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebHandler;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import reactor.core.publisher.Mono;

/** Handlers by their exact paths: finding a query's takes one look-up. */
record Routes(Map<String, WebHandler> byPath) {

  Routes and(Routes more) {
    Map<String, WebHandler> all = new HashMap<>(byPath);
    all.putAll(more.byPath);
    return new Routes(all);
  }

  /** Tries these routes and then the others. Whatever fails, or is not found, becomes a problem. */
  HttpHandler handler(List<RouterFunction<ServerResponse>> others, List<WebFilter> filters) {
    // Only the other routes use Spring's codecs, which are slow to set up.
    Supplier<WebHandler> fallback =
        SingletonSupplier.of(
            () ->
                others.stream()
                    .reduce(RouterFunction::and)
                    .map(RouterFunctions::toWebHandler)
                    .orElse(exchange -> Mono.error(notFound(exchange))));
    ServerCodecConfigurer noCodecs = ServerCodecConfigurer.create();
    noCodecs.registerDefaults(false);
    return WebHttpHandlerBuilder.webHandler(
            exchange -> {
              WebHandler route =
                  byPath.get(exchange.getRequest().getPath().pathWithinApplication().value());
              return (route != null ? route : fallback.get()).handle(exchange);
            })
        .codecConfigurer(noCodecs)
        .filters(all -> all.addAll(filters))
        .exceptionHandler(
            (exchange, failure) -> new Reply(exchange).fail(inOurTerms(failure, exchange)))
        .build();
  }

  private static Throwable inOurTerms(Throwable failure, ServerWebExchange exchange) {
    if (failure instanceof ErrorResponse spring && spring.getStatusCode().is4xxClientError()) {
      return spring.getStatusCode().value() == 404
          ? notFound(exchange)
          : new ProblemException(ErrorCode.BAD_REQUEST, String.valueOf(failure.getMessage()));
    }
    return failure;
  }

  private static ProblemException notFound(ServerWebExchange exchange) {
    return new ProblemException(
        ErrorCode.NOT_FOUND,
        "Queries go to %s/sparql on the proxy's main port."
            .formatted(exchange.getRequest().getPath().contextPath()));
  }
}
