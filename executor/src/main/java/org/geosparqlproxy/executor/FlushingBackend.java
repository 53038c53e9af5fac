package org.geosparqlproxy.executor;

import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.DelegatingBackend;
import reactor.core.publisher.Mono;

/**
 * A backend that empties the caches after each update. It sees the update to its end even if the
 * client leaves, since the store may apply it all the same.
 */
final class FlushingBackend extends DelegatingBackend {
  private final Runnable flush;

  FlushingBackend(Backend store, Runnable flush) {
    super(store);
    this.flush = flush;
  }

  @Override
  public Mono<Void> update(String update, Call call) {
    return Mono.fromFuture(
        () -> super.update(update, call).doOnTerminate(flush).toFuture(),
        /* suppressCancel= */ true);
  }
}
