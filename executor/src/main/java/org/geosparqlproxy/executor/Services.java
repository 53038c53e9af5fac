package org.geosparqlproxy.executor;

import org.apache.jena.query.Query;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.budget.Memory;
import org.geosparqlproxy.executor.eval.Shapes;
import org.geosparqlproxy.executor.index.LayerIndex;
import org.geosparqlproxy.executor.pushdown.StoreFunctions;
import org.geosparqlproxy.executor.schema.SchemaCache;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** What all of an engine's queries share. The index is null if it is off. */
record Services(
    Backend backend,
    EngineSettings settings,
    Cpu cpu,
    Memory memory,
    Shapes shapes,
    @Nullable LayerIndex index,
    SchemaCache schemas,
    StoreFunctions storeFunctions) {
  /** Expands a query, with the store's schema if it needs that. */
  Mono<Execution> prepare(Query query, String text, Request request) {
    return schema(query, request)
        .defaultIfEmpty(Schema.builtIn())
        .flatMap(schema -> cpu.next(() -> Execution.of(this, query, text, request, schema)));
  }

  /** The schema that applies to a query; nothing without entailment. */
  Mono<Schema> schema(Query query, Request request) {
    return request.options().entailment() == QueryOptions.Entailment.RDFS
        ? schemas.get(request.call(), query.getGraphURIs(), query.getNamedGraphURIs())
        : Mono.empty();
  }

  void flush() {
    schemas.clear();
    if (index != null) {
      index.flush();
    }
  }
}
