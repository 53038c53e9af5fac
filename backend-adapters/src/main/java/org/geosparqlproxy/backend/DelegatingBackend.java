package org.geosparqlproxy.backend;

import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Hands every call to another backend. A subclass overrides those that it changes. */
public abstract class DelegatingBackend implements Backend {
  private final Backend store;

  protected DelegatingBackend(Backend store) {
    this.store = store;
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
  public Mono<Void> update(String update, Call call) {
    return store.update(update, call);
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
