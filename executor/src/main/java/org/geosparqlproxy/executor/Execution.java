package org.geosparqlproxy.executor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.executor.budget.Memory;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.executor.eval.Observed;
import org.geosparqlproxy.executor.fetch.BlankNodeGuard;
import org.geosparqlproxy.executor.fetch.Fetcher;
import org.geosparqlproxy.executor.fetch.Store;
import org.geosparqlproxy.executor.fetch.Survey;
import org.geosparqlproxy.executor.hints.Hints;
import org.geosparqlproxy.executor.operators.Meters;
import org.geosparqlproxy.executor.operators.Run;
import org.geosparqlproxy.executor.report.Explanation;
import org.geosparqlproxy.executor.report.QueryStats;
import org.geosparqlproxy.executor.report.Rewriting;
import org.geosparqlproxy.executor.report.Skipped;
import org.geosparqlproxy.executor.report.Step;
import org.geosparqlproxy.rewriter.ExpandedQuery;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.geosparqlproxy.rewriter.plan.Requests;
import org.jspecify.annotations.Nullable;
import reactor.core.Exceptions;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One query, from its expansion to its rows. */
final class Execution implements PreparedQuery {
  private final Services services;
  private final Query query;
  private final String text;
  private final Request request;

  /** Null if the query passes through. */
  private final @Nullable ExpandedQuery expanded;

  private final Store store;
  private volatile @Nullable Plan plan;
  private volatile Observed observed = new Observed();
  private volatile Meters meters = new Meters();

  static Execution of(Services services, Query query, String text, Request request, Schema schema) {
    ExpandedQuery expanded =
        new ExpandedQuery(query, request.options(), schema, services.settings().sources());
    return request.options().pushdown() == QueryOptions.Pushdown.ALL && !expanded.needsProxy()
        ? passingThrough(services, query, text, request)
        : new Execution(services, query, text, request, expanded);
  }

  static Execution passingThrough(Services services, Query query, String text, Request request) {
    return new Execution(services, query, text, request, null);
  }

  private Execution(
      Services services,
      Query query,
      String text,
      Request request,
      @Nullable ExpandedQuery expanded) {
    this.services = services;
    this.query = query;
    this.text = text;
    this.request = request;
    this.expanded = expanded;
    this.store =
        new Store(
            services.backend(),
            request.bypassIndex() ? null : services.index(),
            request.call(),
            query,
            services.settings().maxBackendRequests());
  }

  @Override
  public Query query() {
    return query;
  }

  @Override
  public boolean passesThrough() {
    return expanded == null;
  }

  @Override
  public String textForStore() {
    return text;
  }

  /** The query with the rules expanded; null if it keeps a path that hides what it reads. */
  @Nullable Query writtenOut() {
    if (expanded == null) {
      return query;
    }
    return expanded.hasClosure() ? null : expanded.rewritten();
  }

  /** Whether a store with no GeoSPARQL would give the query as written a different answer. */
  boolean needsProxy() {
    return expanded != null && expanded.needsProxy();
  }

  @Override
  public Answer run() {
    if (query.isSelectType()) {
      return new Answer.Rows(query.getProjectVars(), solutions());
    } else if (query.isAskType()) {
      return new Answer.Truth(passesThrough() ? store.ask(query) : solutions().hasElements());
    } else if (passesThrough()) {
      return new Answer.Triples(query.getPrefixMapping(), store.graph(query));
    }
    return new Answer.Triples(
        query.getPrefixMapping(),
        query.isConstructType()
            ? GraphForms.construct(query, solutions())
            : Flux.using(
                services.memory()::open,
                memory -> GraphForms.describe(query, solutions(), store, memory.hold()),
                Memory.Account::close));
  }

  Flux<List<Binding>> solutions() {
    return expanded == null ? store.select(query, () -> {}) : planned(expanded);
  }

  private Flux<List<Binding>> planned(ExpandedQuery expanded) {
    return Mono.zip(
            services.backend().dialect(request.call()),
            services.storeFunctions().get(request.call()),
            Mono.defer(() -> Survey.absent(store, expanded.ruleProperties(), expanded.graphs())))
        .flatMapMany(
            known -> {
              Dialect dialect = known.getT1();
              Function<Boolean, Mono<Plan>> planner =
                  lateLabels ->
                      services
                          .cpu()
                          .next(
                              () ->
                                  expanded.plan(
                                      dialect.evaluatesExpressionsExactly(),
                                      known.getT2(),
                                      known.getT3(),
                                      lateLabels));
              return planner
                  .apply(fetchesLabelsLate())
                  .flatMapMany(
                      root ->
                          apart(
                              root,
                              dialect,
                              planner
                                  .apply(false)
                                  .flatMapMany(next -> retry(root, next, dialect))));
            });
  }

  /** A layer in memory had better hold its labels: looking them up would cost a request. */
  private boolean fetchesLabelsLate() {
    return !store.hasIndex();
  }

  /** Runs the plan's requests one by one, unless two answers hold blank nodes. */
  private Flux<List<Binding>> apart(Plan root, Dialect dialect, Flux<List<Binding>> otherwise) {
    return attempt(root, dialect, any -> Mono.empty())
        .onErrorResume(BlankNodeGuard.Clash.class, clash -> otherwise);
  }

  /** Late labels alone may have made the clash, and one request for everything has no box. */
  private Flux<List<Binding>> retry(Plan clashed, Plan withLabelsInLayers, Dialect dialect) {
    Flux<List<Binding>> together = attempt(withLabelsInLayers, dialect, Fetcher::fetchTogether);
    return Requests.in(withLabelsInLayers).size() < Requests.in(clashed).size()
        ? apart(withLabelsInLayers, dialect, together)
        : together;
  }

  private Flux<List<Binding>> attempt(
      Plan root, Dialect dialect, Function<Fetcher, Mono<Void>> first) {
    return Flux.using(
            services.memory()::open,
            memory -> {
              Meters figures = new Meters();
              plan = root;
              meters = figures;
              observed = new Observed();
              Fetcher fetcher =
                  new Fetcher(
                      root,
                      store,
                      dialect.maxValuesRows(),
                      services.cpu(),
                      services.shapes(),
                      memory,
                      fetch -> figures.of(fetch).requests().increment());
              Run run =
                  new Run(
                      fetcher,
                      new Evaluator(services.shapes(), observed),
                      services.cpu(),
                      memory,
                      figures);
              return first
                  .apply(fetcher)
                  .thenMany(fetcher.guard().holdBack(run.rows(root), memory.hold()));
            },
            Memory.Account::close)
        // Requests that run side by side may fail side by side. The first failure tells the story.
        .onErrorMap(Exceptions::isMultiple, all -> Exceptions.unwrapMultiple(all).get(0))
        .contextWrite(
            context ->
                context.put("reactor.onErrorDropped.local", (Consumer<Throwable>) later -> {}));
  }

  @Override
  public QueryStats stats() {
    return new QueryStats(
        store.requests(),
        store.rows(),
        observed.skipped().stream().collect(Collectors.toMap(Skipped::reason, Skipped::count)));
  }

  /** What would be done, without asking the store anything. */
  Rewriting rewriting(List<String> otherNotes) {
    if (expanded == null) {
      return new Rewriting(
          text,
          List.of(text),
          new Step("pass through", text, null, null, null, List.of()),
          otherNotes);
    }
    List<String> notes = new ArrayList<>(otherNotes);
    if (expanded.hasClosure()) {
      notes.add(
          "SPARQL can't write out a repeated topological step, so the rewritten query keeps that path, and matches only stored triples there unless the rules are on.");
    }
    Plan root =
        expanded.plan(true, services.settings().storeFunctions(), Set.of(), fetchesLabelsLate());
    PlanSteps steps = new PlanSteps(query, store, null);
    return new Rewriting(
        expanded.rewritten().toString(),
        Requests.in(root).stream().map(steps::text).toList(),
        steps.of(root),
        notes);
  }

  @Override
  public Mono<Explanation> explain() {
    return Mono.defer(
        () -> {
          long start = System.nanoTime();
          return count(run())
              .flatMap(
                  rows -> {
                    double millis = PlanSteps.millis(System.nanoTime() - start);
                    long requests = store.requests();
                    List<Skipped> skipped = observed.skipped();
                    return new Hints(services.backend(), this::hasRows)
                        .find(
                            query,
                            request.options(),
                            request.call(),
                            rows,
                            observed.measuredIn(),
                            skipped)
                        .flatMap(
                            hints ->
                                services
                                    .cpu()
                                    .call(
                                        () -> {
                                          Plan root = plan;
                                          Step steps =
                                              root == null
                                                  ? new Step(
                                                      "pass through",
                                                      text,
                                                      rows,
                                                      millis,
                                                      requests,
                                                      List.of())
                                                  : new PlanSteps(query, store, meters).of(root);
                                          return new Explanation(
                                              rows, millis, requests, steps, skipped, hints);
                                        }));
                  });
        });
  }

  private static Mono<Long> count(Answer answer) {
    if (answer instanceof Answer.Truth truth) {
      return truth.value().map(holds -> holds ? 1L : 0L);
    }
    Flux<? extends List<?>> batches =
        answer instanceof Answer.Rows rows ? rows.batches() : ((Answer.Triples) answer).batches();
    return batches.reduce(0L, (sum, batch) -> sum + batch.size());
  }

  private Mono<Boolean> hasRows(Query select, QueryOptions options) {
    return services
        .prepare(select, "", new Request("", options, request.call(), request.bypassIndex()))
        .flatMap(other -> other.solutions().hasElements());
  }
}
