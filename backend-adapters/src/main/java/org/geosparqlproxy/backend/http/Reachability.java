package org.geosparqlproxy.backend.http;

import io.netty.channel.ConnectTimeoutException;
import java.net.ConnectException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;

/**
 * Whether the store can be reached. While connections to it time out, one request at a time tries
 * and the others fail at once. A refused connection is quick anyway, so then each request tries for
 * itself, and the first one after a restart succeeds.
 */
final class Reachability {
  private static final Logger LOG = LoggerFactory.getLogger(Reachability.class);

  private final String store;
  private final AtomicBoolean trying = new AtomicBoolean();
  private final AtomicReference<@Nullable Outage> outage = new AtomicReference<>();

  private record Outage(String message, boolean slowToFail) {}

  Reachability(String store) {
    this.store = store;
  }

  <T> Mono<T> guard(Mono<T> request) {
    return Mono.defer(
        () -> {
          Outage now = outage.get();
          if (now == null || !now.slowToFail()) {
            return request;
          }
          return trying.compareAndSet(false, true)
              ? request.doFinally(signal -> trying.set(false))
              : Mono.error(new BackendException(Kind.UNAVAILABLE, now.message()));
        });
  }

  void connected() {
    if (outage.get() != null && outage.getAndSet(null) != null) {
      LOG.info("The store at {} is reachable again", store);
    }
  }

  void failedToConnect(Throwable cause, String message) {
    boolean slow = cause instanceof ConnectTimeoutException || !(cause instanceof ConnectException);
    if (outage.getAndSet(new Outage(message, slow)) == null) {
      LOG.warn("The store at {} is unreachable: {}", store, cause.toString());
    }
  }
}
