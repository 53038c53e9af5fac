package org.geosparqlproxy.app.http;

import java.util.List;
import org.geosparqlproxy.app.spi.UpdateListener;
import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.executor.Request;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Runs updates, and tells the listeners of each that may have changed the store. */
record Updates(
    Engine engine,
    List<UpdateListener> listeners,
    Admission admission,
    Deadline deadline,
    Shutdown shutdown) {

  /**
   * The update goes on if its client leaves. The store would apply it anyway, and the caches must
   * be emptied after that, not before.
   */
  Mono<Void> run(Request request) {
    Mono<Void> update =
        deadline
            .bound(Mono.defer(() -> engine.update(request)))
            .onErrorResume(
                failure -> !(failure instanceof RejectedException),
                failure -> tellListeners().then(Mono.error(failure)))
            .then(tellListeners());
    return shutdown.waitFor(admission.run(update)).cache();
  }

  private Mono<Void> tellListeners() {
    return Flux.fromIterable(listeners).flatMap(UpdateListener::updated).then();
  }
}
