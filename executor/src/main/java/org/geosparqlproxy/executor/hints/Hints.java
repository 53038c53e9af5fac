package org.geosparqlproxy.executor.hints;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.apache.jena.query.Query;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.executor.report.Hint;
import org.geosparqlproxy.executor.report.Skipped;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.rewriter.QueryOptions;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Finds the likely causes of an empty or surprising answer. */
public final class Hints {
  /** Reruns can be as slow as the query, and the explanation is useful without them. */
  private static final Duration SEARCH_TIME = Duration.ofSeconds(15);

  private static final Hint SEARCH_STOPPED =
      new Hint(
          "search-stopped",
          "The search for a cause was stopped after %d s.".formatted(SEARCH_TIME.toSeconds()),
          "Explain a smaller part of the query, or survey the data with geosparql-proxy check.");

  private final Backend backend;
  private final Rerun rerun;

  public Hints(Backend backend, Rerun rerun) {
    this.backend = backend;
    this.rerun = rerun;
  }

  /**
   * The hints for a query that has run, with causes of emptiness first. A SELECT that has rows
   * costs no request, unless it is a lone aggregate such as COUNT. A rerun that fails proves
   * nothing, and does not fail the search.
   *
   * @param rows how many rows or triples the answer had
   * @param measuredIn the CRSs of the first arguments of the measure functions that ran
   */
  public Mono<List<Hint>> find(
      Query parsed,
      QueryOptions options,
      Call call,
      long rows,
      Set<Crs> measuredIn,
      List<Skipped> skipped) {
    return Flux.defer(() -> causesOfEmptiness(parsed, options, call, rows))
        .onErrorComplete()
        .concatWith(Flux.fromIterable(Observations.skipped(skipped)))
        .concatWith(Mono.justOrEmpty(Observations.mercator(measuredIn)))
        .collectList();
  }

  private Flux<Hint> causesOfEmptiness(Query parsed, QueryOptions options, Call call, long rows) {
    boolean rowsAreSolutions = Queries.rowsAreSolutions(parsed);
    if (parsed.getQueryPattern() == null || (rows > 0 && rowsAreSolutions)) {
      return Flux.empty();
    }
    Query query = rowsAreSolutions ? parsed : Queries.solutionsOf(parsed);
    QueryFacts facts = QueryFacts.of(query);
    List<Hint> mistakes = Mistakes.in(facts);
    List<Edit> edits = Edits.worthTrying(query, facts);
    StoreClues clues = new StoreClues(backend, rerun, query, call);
    Proofs proofs = new Proofs(rerun, options, clues.schemaExample(facts));

    Flux<Hint> causes =
        proofs
            .byOptions(query)
            .switchIfEmpty(proofs.byEdits(edits))
            .switchIfEmpty(Flux.fromIterable(mistakes))
            .switchIfEmpty(facts.isSpatial() ? clues.unreadSources(options) : Flux.empty())
            .collectList()
            .timeout(SEARCH_TIME, Mono.just(List.of(SEARCH_STOPPED)))
            .flatMapIterable(hints -> hints);
    if (rowsAreSolutions) {
      return causes;
    }
    // An ASK, a count or a graph does not tell whether the pattern matched.
    return rerun
        .hasRows(query, options)
        .take(SEARCH_TIME)
        .flatMapMany(matched -> matched ? Flux.empty() : causes);
  }
}
