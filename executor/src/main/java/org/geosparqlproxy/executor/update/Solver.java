package org.geosparqlproxy.executor.update;

import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.rewriter.entailment.Schema;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Answers the WHERE clauses of one update request, with that request's options and caller. */
public interface Solver {
  /** Whether the store alone would fail on the query, or give other solutions. */
  Mono<Boolean> needsProxy(Query select);

  /** The solutions, from the store's present data and not from an index. */
  Flux<List<Binding>> solve(Query select);

  /**
   * The query with rules, geometry sources and entailment written out, to tell what it reads. If
   * this is empty, it is taken to read everything.
   */
  default Mono<Query> expand(Query select) {
    return Mono.empty();
  }

  /** The schema that applies to the query; empty if the request has no entailment. */
  default Mono<Schema> schema(Query select) {
    return Mono.empty();
  }
}
