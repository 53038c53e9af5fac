package org.geosparqlproxy.executor.fetch;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.executor.budget.LimitException;
import org.geosparqlproxy.executor.index.Layer;
import org.geosparqlproxy.executor.index.LayerIndex;
import org.geosparqlproxy.executor.index.LayerRequest;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The store as one query sees it: with its dataset and caller, and a count of what it costs. */
public final class Store {
  private final Backend backend;
  private final @Nullable LayerIndex index;
  private final Call call;
  private final List<String> from;
  private final List<String> fromNamed;
  private final int maxRequests;
  private final AtomicLong requests = new AtomicLong();
  private final AtomicLong rows = new AtomicLong();

  /** Makes the view for a query; the index is null if it is off or bypassed. */
  public Store(
      Backend backend, @Nullable LayerIndex index, Call call, Query query, int maxRequests) {
    this.backend = backend;
    this.index = index;
    this.call = call;
    this.from = call.hasDataset() ? List.of() : List.copyOf(query.getGraphURIs());
    this.fromNamed = call.hasDataset() ? List.of() : List.copyOf(query.getNamedGraphURIs());
    this.maxRequests = maxRequests;
  }

  public long requests() {
    return requests.get();
  }

  public long rows() {
    return rows.get();
  }

  public boolean hasIndex() {
    return index != null;
  }

  /** Adds the query's FROM clauses to a request, and returns it. */
  public Query withDataset(Query request) {
    return withDataset(request, from, fromNamed);
  }

  private static Query withDataset(Query request, List<String> from, List<String> fromNamed) {
    if (!request.hasDatasetDescription()) {
      from.forEach(request::addGraphURI);
      fromNamed.forEach(request::addNamedGraphURI);
    }
    return request;
  }

  public Flux<List<Binding>> select(Query request, Runnable onRequest) {
    return backend
        .select(withDataset(request), limited(onRequest))
        .doOnNext(batch -> rows.addAndGet(batch.size()));
  }

  public Mono<Boolean> ask(Query request) {
    return backend.ask(withDataset(request), limited(() -> {}));
  }

  public Flux<List<Triple>> graph(Query request) {
    return backend
        .graph(withDataset(request), limited(() -> {}))
        .doOnNext(batch -> rows.addAndGet(batch.size()));
  }

  /** The request's layer; nothing if there is no index or no room in it. */
  Mono<Layer> layer(
      Object identity,
      Supplier<Query> request,
      List<Var> columns,
      @Nullable Var geometry,
      Runnable onRequest) {
    if (index == null) {
      return Mono.empty();
    }
    // A load serves other queries too, so this one's limit does not stop it.
    Call counted = call.withBeforeRequest(() -> count(onRequest));
    List<String> defaults = from;
    List<String> named = fromNamed;
    return index.get(
        new LayerRequest(
            List.of(identity, from, fromNamed),
            () -> withDataset(request.get(), defaults, named),
            columns,
            geometry,
            counted,
            rows::addAndGet));
  }

  private Call limited(Runnable onRequest) {
    return call.withBeforeRequest(
        () -> {
          if (requests.get() >= maxRequests) {
            throw new LimitException(
                LimitException.Kind.BACKEND_REQUESTS,
                "The query needs more than its limit of %d requests to the store; narrow it, or raise that limit"
                    .formatted(maxRequests));
          }
          count(onRequest);
        });
  }

  private void count(Runnable onRequest) {
    requests.incrementAndGet();
    onRequest.run();
    call.beforeRequest().run();
  }
}
