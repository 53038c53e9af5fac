package org.geosparqlproxy.executor.hints;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.geosparqlproxy.executor.report.Hint;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.geosparqlproxy.rewriter.QueryOptions.Entailment;
import org.geosparqlproxy.rewriter.QueryOptions.GeometryChoice;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Gives a hint only if the query has rows once its fix is applied. */
final class Proofs {
  /** A request option that can let more match. */
  private enum Widening {
    REWRITE,
    ENTAILMENT,
    GEOMETRY;

    QueryOptions applyTo(QueryOptions options) {
      return new QueryOptions(
          this == REWRITE || options.rewrite(),
          this == ENTAILMENT ? Entailment.RDFS : options.entailment(),
          this == GEOMETRY ? GeometryChoice.ANY : options.geometry(),
          options.pushdown());
    }
  }

  private final Rerun rerun;
  private final QueryOptions options;
  private final Mono<String> schemaExample;

  /** The example is a sentence about the store's schema, or empty. */
  Proofs(Rerun rerun, QueryOptions options, Mono<String> schemaExample) {
    this.rerun = rerun;
    this.options = options;
    this.schemaExample = schemaExample;
  }

  /** A hint for each of the fewest options that together give the query rows. */
  Flux<Hint> byOptions(Query query) {
    List<Widening> all =
        Stream.of(Widening.values()).filter(w -> !w.applyTo(options).equals(options)).toList();
    Mono<List<Widening>> needed = Mono.just(all).filterWhen(widenings -> helps(query, widenings));
    for (Widening candidate : all) {
      needed = needed.flatMap(widenings -> withoutIfNeedless(query, widenings, candidate));
    }
    return needed.flatMapIterable(widenings -> widenings).concatMap(this::hintFor);
  }

  /** The hint of the first edit that gives rows, and those of any options that it needs too. */
  Flux<Hint> byEdits(List<Edit> edits) {
    return Flux.fromIterable(edits)
        .concatMap(edit -> hintsOf(edit).filter(hints -> !hints.isEmpty()))
        .next()
        .flatMapIterable(hints -> hints);
  }

  private Mono<List<Hint>> hintsOf(Edit edit) {
    Mono<List<Hint>> withOptions =
        byOptions(edit.query())
            .collectList()
            .filter(also -> !also.isEmpty())
            .map(also -> Stream.concat(Stream.of(edit.hint()), also.stream()).toList());
    return hasRows(edit.query(), options)
        .flatMap(enough -> enough ? Mono.just(List.of(edit.hint())) : withOptions);
  }

  private Mono<List<Widening>> withoutIfNeedless(
      Query query, List<Widening> widenings, Widening candidate) {
    List<Widening> others = widenings.stream().filter(w -> w != candidate).toList();
    return helps(query, others).map(enough -> enough ? others : widenings);
  }

  /** The query is known to be empty as it is. */
  private Mono<Boolean> helps(Query query, List<Widening> widenings) {
    QueryOptions widened = options;
    for (Widening widening : widenings) {
      widened = widening.applyTo(widened);
    }
    return widenings.isEmpty() ? Mono.just(false) : hasRows(query, widened);
  }

  private Mono<Boolean> hasRows(Query query, QueryOptions with) {
    return Mono.defer(() -> rerun.hasRows(query, with)).onErrorReturn(false);
  }

  private Mono<Hint> hintFor(Widening widening) {
    return switch (widening) {
      case REWRITE ->
          Mono.just(
              new Hint(
                  "rewrite-off",
                  "With rewrite=false, only stored triples match. The query has rows once relations"
                      + " are derived from geometries.",
                  "Send rewrite=true with the query."));
      case GEOMETRY ->
          Mono.just(
              new Hint(
                  "no-default-geometry",
                  "Features here have only geo:hasGeometry, and topological predicates follow"
                      + " geo:hasDefaultGeometry. The query has rows once any geometry counts.",
                  "Send geometry=any with the query, or start the proxy with"
                      + " --proxy.query.geometry=any."));
      case ENTAILMENT ->
          schemaExample
              .map(example -> " " + example)
              .defaultIfEmpty("")
              .map(
                  example ->
                      new Hint(
                          "needs-entailment",
                          "The data says this only through subproperties, subclasses, domains or"
                              + " ranges. The query has rows with RDFS entailment."
                              + example,
                          "Send entailment=rdfs with the query, or start the proxy with"
                              + " --proxy.query.entailment=rdfs."));
    };
  }
}
