package org.geosparqlproxy.executor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.RawAnswer;
import org.geosparqlproxy.backend.embedded.EmbeddedBackend;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The embedded store, with its requests on record and a hook on each answer. */
final class CountingBackend implements Backend {
  final List<String> selects = new CopyOnWriteArrayList<>();
  volatile UnaryOperator<Flux<List<Binding>>> onAnswer = UnaryOperator.identity();

  private final Backend store;

  CountingBackend(String trig) {
    store = EmbeddedBackend.of(Queries.data(trig));
  }

  @Override
  public Flux<List<Binding>> select(Query query, Call call) {
    return Flux.defer(
        () -> {
          selects.add(query.toString());
          return onAnswer.apply(store.select(query, call));
        });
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
  public Mono<Void> ping() {
    return store.ping();
  }

  @Override
  public void close() {
    store.close();
  }
}
