package org.geosparqlproxy.app.http;

import static org.geosparqlproxy.app.problem.ErrorCode.SHUTTING_DOWN;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.geosparqlproxy.app.problem.ProblemException;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/**
 * Makes sure that a request is either finished or never started when the proxy stops.
 *
 * <p>Netty's graceful shutdown waits only for the exchanges that are open at one instant. It would
 * start and then cut the next request on a kept-alive connection, and it knows nothing of an update
 * whose client has left.
 */
final class Shutdown implements ApplicationListener<ContextClosedEvent>, SmartLifecycle {
  private final AtomicInteger unfinished = new AtomicInteger();
  private final CompletableFuture<Void> finished = new CompletableFuture<>();
  private volatile boolean closing;

  /** Runs a request's work, unless the shutdown has begun. */
  Mono<Void> admit(ServerHttpResponse response, Mono<Void> work) {
    response.beforeCommit(
        () -> {
          if (closing) {
            response.getHeaders().set(HttpHeaders.CONNECTION, "close");
          }
          return Mono.empty();
        });
    return waitFor(Mono.defer(() -> closing ? Mono.error(refusal()) : work));
  }

  /** Holds up the shutdown while the work runs. It must start within an admitted request. */
  Mono<Void> waitFor(Mono<Void> work) {
    return Mono.using(unfinished::incrementAndGet, count -> work, count -> leave(), false);
  }

  /** This comes before any part is stopped, so Netty sees every request that was admitted. */
  @Override
  public void onApplicationEvent(ContextClosedEvent event) {
    begin();
  }

  @Override
  public void start() {}

  @Override
  public void stop() {
    begin();
  }

  @Override
  public void stop(Runnable callback) {
    begin(); // a failed start stops the parts without the event
    var unused = finished.thenRun(callback);
  }

  @Override
  public boolean isRunning() {
    return !finished.isDone();
  }

  /** Beside Netty's wait, so that one time limit covers both. */
  @Override
  public int getPhase() {
    return WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE;
  }

  private void begin() {
    closing = true;
    if (unfinished.get() == 0) {
      finished.complete(null);
    }
  }

  private void leave() {
    if (unfinished.decrementAndGet() == 0 && closing) {
      finished.complete(null);
    }
  }

  private static ProblemException refusal() {
    return new ProblemException(
        SHUTTING_DOWN, "The request was not started. Send it again on a new connection.");
  }
}
