package org.geosparqlproxy.executor;

import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A query's result, by its form. Each is whole or ends in an error. */
public sealed interface Answer {
  /** The answer to SELECT. */
  record Rows(List<Var> variables, Flux<List<Binding>> batches) implements Answer {}

  /** The answer to ASK. */
  record Truth(Mono<Boolean> value) implements Answer {}

  /** The answer to CONSTRUCT or DESCRIBE. */
  record Triples(PrefixMapping prefixes, Flux<List<Triple>> batches) implements Answer {}
}
