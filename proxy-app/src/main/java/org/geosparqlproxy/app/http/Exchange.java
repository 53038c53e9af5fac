package org.geosparqlproxy.app.http;

import java.time.Duration;
import java.util.Map;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.Problem;
import org.geosparqlproxy.app.spi.FinishedQuery;
import org.geosparqlproxy.app.spi.FinishedQuery.Outcome;
import org.geosparqlproxy.app.spi.FinishedQuery.Route;
import org.geosparqlproxy.executor.PreparedQuery;
import org.geosparqlproxy.executor.report.QueryStats;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** One request and its reply, with what the listeners are to learn of it. */
final class Exchange {
  private static final QueryStats NOTHING_RUN = new QueryStats(0, 0, Map.of());

  private final long startNanos = System.nanoTime();
  private final ServerHttpRequest request;
  private final Reply reply;

  private volatile Route route;
  private volatile String text = "";
  private volatile @Nullable PreparedQuery prepared;
  private volatile boolean passedThrough;
  private volatile @Nullable ErrorCode error;

  Exchange(ServerWebExchange web, Route route) {
    this.request = web.getRequest();

    this.reply = new Reply(web);
    this.route = route;
    HttpHeaders headers = web.getResponse().getHeaders();
    headers.add(HttpHeaders.VARY, HttpHeaders.ACCEPT);
    // Answers hold other people's text, which a browser must not run.
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Content-Security-Policy", "default-src 'none'");
  }

  ServerHttpRequest request() {
    return request;
  }

  Reply reply() {
    return reply;
  }

  Route route() {
    return route;
  }

  void noteAsked(Route route, String text) {
    this.route = route;
    this.text = text;
  }

  void notePrepared(PreparedQuery prepared) {
    this.prepared = prepared;
  }

  void notePassedThrough() {
    passedThrough = true;
  }

  Mono<Void> fail(Throwable failure) {
    if (!reply.isClientGone()) {
      error = Problem.of(failure).code();
    }
    return reply.fail(failure);
  }

  FinishedQuery summary() {
    PreparedQuery query = prepared;
    QueryStats stats = query == null ? NOTHING_RUN : query.stats();
    return new FinishedQuery(
        route,
        outcome(),
        error,
        Duration.ofNanos(System.nanoTime() - startNanos),
        reply.requestId(),
        text,
        stats.backendRequests() + (passedThrough ? 1 : 0),
        stats.backendRows(),
        stats.skippedByReason());
  }

  private Outcome outcome() {
    if (error != null) {
      return Outcome.FAILED;
    }
    if (!reply.isWhole()) {
      return Outcome.CANCELLED;
    }
    return passedThrough ? Outcome.PASSED_THROUGH : Outcome.ANSWERED;
  }
}
