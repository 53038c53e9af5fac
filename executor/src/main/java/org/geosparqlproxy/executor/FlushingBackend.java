package org.geosparqlproxy.executor;

import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.RawAnswer;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * A backend that empties the caches after each update. It sees the update to its end even if the
 * client leaves, since the store may apply it all the same.
 */
record FlushingBackend(Backend store, Runnable flush) implements Backend {
  @Override
  public Mono<Void> update(String update, Call call) {
    return Mono.fromFuture(
        () -> store.update(update, call).doOnTerminate(flush).toFuture(),
        /* suppressCancel= */ true);
  }

  @Override
  public Flux<List<Binding>> select(Query query, Call call) {
    return store.select(query, call);
  }

  @Override
  public Mono<Boolean> ask(Query query, Call call) {
    return store.ask(query, call);
  }

  @Override
  public Flux<List<Triple>> graph(Query query, Call call) {
    return store.graph(query, call);
  }

  @Override
  public Mono<RawAnswer> forward(String query, String accept, Call call) {
    return store.forward(query, accept, call);
  }

  @Override
  public Mono<Dialect> dialect() {
    return store.dialect();
  }

  @Override
  public Mono<Dialect> dialect(Call call) {
    return store.dialect(call);
  }

  @Override
  public Mono<Void> ping() {
    return store.ping();
  }

  @Override
  public void close() {
    store.close();
  }
}
