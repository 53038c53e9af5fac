package org.geosparqlproxy.backend;

import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * A store that answers plain SPARQL 1.1. Safe to share between threads.
 *
 * <p>Nothing happens before a subscription, no method blocks, and cancelling stops the store's
 * work. A stream that completes has carried the whole answer; any other ends with a {@link
 * BackendException}, possibly after some batches.
 */
public interface Backend extends AutoCloseable {
  /**
   * Runs a SELECT query. A batch is never empty, and holds at most about 2,000 rows or 1 MB. No
   * thread is held while the subscriber is paused. Within one call a blank node keeps its identity;
   * across calls labels mean nothing.
   */
  Flux<List<Binding>> select(Query query, Call call);

  /** Runs an ASK query. */
  Mono<Boolean> ask(Query query, Call call);

  /** Runs a CONSTRUCT or DESCRIBE query, in batches like {@link #select}. A triple may repeat. */
  Flux<List<Triple>> graph(Query query, Call call);

  /**
   * Sends a query as it is, and gives the answer unparsed, whatever its status. A text that is an
   * update is {@linkplain BackendException.Kind#REFUSED refused}.
   *
   * @param accept the value of an HTTP {@code Accept} header
   */
  Mono<RawAnswer> forward(String query, String accept, Call call);

  /**
   * Runs an update, which is never retried. The call's graphs are the protocol's {@code
   * using-graph-uri} and {@code using-named-graph-uri}.
   */
  Mono<Void> update(String update, Call call);

  /** What the store can do. Fails if that is not yet known and the store is down. */
  Mono<Dialect> dialect();

  /** As {@link #dialect()}, for a store that answers only to the caller's credentials. */
  default Mono<Dialect> dialect(Call call) {
    return dialect();
  }

  /** Completes if the store can answer a query now. */
  Mono<Void> ping();

  @Override
  void close();
}
