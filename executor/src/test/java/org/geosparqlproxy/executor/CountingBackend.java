package org.geosparqlproxy.executor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.DelegatingBackend;
import org.geosparqlproxy.backend.embedded.EmbeddedBackend;
import reactor.core.publisher.Flux;

/** The embedded store, with its requests on record and a hook on each answer. */
final class CountingBackend extends DelegatingBackend {
  final List<String> selects = new CopyOnWriteArrayList<>();
  volatile UnaryOperator<Flux<List<Binding>>> onAnswer = UnaryOperator.identity();

  CountingBackend(String trig) {
    super(EmbeddedBackend.of(Queries.data(trig)));
  }

  @Override
  public Flux<List<Binding>> select(Query query, Call call) {
    return Flux.defer(
        () -> {
          selects.add(query.toString());
          return onAnswer.apply(super.select(query, call));
        });
  }
}
