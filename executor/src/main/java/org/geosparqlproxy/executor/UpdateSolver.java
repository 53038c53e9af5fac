package org.geosparqlproxy.executor;

import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.executor.update.Solver;
import org.geosparqlproxy.rewriter.entailment.Schema;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Solves the patterns of one update request, from the store's present data. */
final class UpdateSolver implements Solver {
  private final Services services;
  private final Request request;

  UpdateSolver(Services services, Request update) {
    this.services = services;
    this.request = new Request("", update.options(), update.call(), /* bypassIndex= */ true);
  }

  @Override
  public Mono<Boolean> needsProxy(Query select) {
    return prepare(select).map(Execution::needsProxy);
  }

  @Override
  public Flux<List<Binding>> solve(Query select) {
    return prepare(select).flatMapMany(Execution::solutions);
  }

  @Override
  public Mono<Query> expand(Query select) {
    return prepare(select).mapNotNull(Execution::writtenOut);
  }

  @Override
  public Mono<Schema> schema(Query select) {
    return services.schema(select, request);
  }

  private Mono<Execution> prepare(Query select) {
    return services.prepare(select, "", request);
  }
}
