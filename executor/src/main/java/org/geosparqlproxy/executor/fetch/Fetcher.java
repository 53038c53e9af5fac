package org.geosparqlproxy.executor.fetch;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.budget.Memory;
import org.geosparqlproxy.executor.eval.Shapes;
import org.geosparqlproxy.executor.index.Layer;
import org.geosparqlproxy.executor.rows.Batches;
import org.geosparqlproxy.executor.rows.Keys;
import org.geosparqlproxy.executor.rows.RowTable;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.plan.LayerForm;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.geosparqlproxy.rewriter.plan.Requests;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Gets the rows of a plan's requests, for one attempt at a query. */
public final class Fetcher {
  /** Past so many VALUES blocks, one request for everything is the better bet. */
  private static final int MOST_BLOCKS = 20;

  private final Store store;
  private final Cpu cpu;
  private final Shapes shapes;
  private final Memory.Account memory;
  private final int blockSize;
  private final Consumer<Plan.Fetch> onRequest;
  private final Plan root;
  private final BlankNodeGuard guard;
  private final Map<Plan.Fetch, Mono<RowTable>> layers =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<Plan.Fetch, Mono<RowTable>> kept =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private volatile boolean allFetched;

  public Fetcher(
      Plan root,
      Store store,
      int blockSize,
      Cpu cpu,
      Shapes shapes,
      Memory.Account memory,
      Consumer<Plan.Fetch> onRequest) {
    this.root = root;
    this.store = store;
    this.blockSize = blockSize;
    this.cpu = cpu;
    this.shapes = shapes;
    this.memory = memory;
    this.onRequest = onRequest;
    this.guard = new BlankNodeGuard(Requests.in(root));
  }

  public BlankNodeGuard guard() {
    return guard;
  }

  /** Fetches all the plan's rows in one request, so that their blank nodes can be compared. */
  public Mono<Void> fetchTogether() {
    List<Plan.Fetch> fetches = Requests.in(root);
    Set<Var> taken = Vars.all(fetches, (Plan.Fetch fetch) -> Patterns.mentioned(fetch.pattern()));
    Var tag =
        Stream.iterate("_request", name -> name + "_")
            .map(Var::alloc)
            .filter(name -> !taken.contains(name))
            .findFirst()
            .orElseThrow();
    List<Layer.Builder> builders = fetches.stream().map(this::builder).toList();
    Holding holding = memory.hold();
    return cpu.forEach(
            cpu.<Query>call(() -> Requests.together(fetches, tag))
                .flatMapMany(query -> store.select(query, () -> onRequest.accept(fetches.get(0)))),
            batch ->
                batch.forEach(
                    row ->
                        holding.add(
                            builders
                                .get(Integer.parseInt(row.get(tag).getLiteralLexicalForm()))
                                .add(row))))
        .then(
            cpu.call(
                () -> {
                  for (int i = 0; i < fetches.size(); i++) {
                    Plan.Fetch fetch = fetches.get(i);
                    kept.put(fetch, Mono.just(builders.get(i).build().table(fetch.vars())));
                    guard.finished(fetch);
                  }
                  allFetched = true;
                  return fetches;
                }))
        .then();
  }

  /**
   * The request's rows, if they are or should be in memory; otherwise use {@link #stream}.
   *
   * @param readAgain whether the query may ask for them many times
   */
  public Mono<RowTable> table(Plan.Fetch fetch, @Nullable Keys keys, boolean readAgain) {
    Mono<RowTable> table = Mono.empty();
    // A few labels are cheaper to look up than to keep, and a query's whole answer is never kept.
    boolean lookUp = !readAgain && fetch.geometry() == null && keys != null && narrows(fetch, keys);
    if (store.hasIndex() && !allFetched && !lookUp && !(root instanceof Plan.Fetch)) {
      table = layers.computeIfAbsent(fetch, key -> layer(fetch).cache());
    }
    if (readAgain || allFetched) {
      table =
          table.switchIfEmpty(
              Mono.defer(
                  () -> kept.computeIfAbsent(fetch, key -> Mono.defer(() -> keep(fetch)).share())));
    }
    return keys == null ? table : table.flatMap(all -> cpu.call(() -> all.narrowed(keys)));
  }

  private Mono<RowTable> layer(Plan.Fetch fetch) {
    return cpu.<Mono<Layer>>next(
            () ->
                LayerForm.of(fetch)
                    .map(
                        form ->
                            store.layer(
                                form.identity(),
                                form::query,
                                form.columns(),
                                fetch.geometry() == null ? null : form.column(fetch.geometry()),
                                () -> onRequest.accept(fetch)))
                    .orElse(null))
        .flatMap(layer -> layer)
        .map(
            layer -> {
              if (layer.hasBlankNodes()) {
                guard.sawBlankNode(layer);
              }
              guard.finished(fetch);
              return layer.table(fetch.vars());
            });
  }

  private Mono<RowTable> keep(Plan.Fetch fetch) {
    Layer.Builder builder = builder(fetch);
    Holding holding = memory.hold();
    return cpu.forEach(
            stream(fetch, null), batch -> batch.forEach(row -> holding.add(builder.add(row))))
        .then(cpu.call(() -> builder.build().table(fetch.vars())));
  }

  private Layer.Builder builder(Plan.Fetch fetch) {
    return new Layer.Builder(fetch.vars(), fetch.geometry(), shapes);
  }

  /** The request's rows from the store; at least those that the keys let through. */
  public Flux<List<Binding>> stream(Plan.Fetch fetch, @Nullable Keys keys) {
    return stream(fetch, keys, fetch.prefilter());
  }

  /** The same, with a prefilter in place of the request's own. */
  public Flux<List<Binding>> stream(
      Plan.Fetch fetch, @Nullable Keys keys, Supplier<Optional<Expr>> prefilter) {
    if (keys == null || !narrows(fetch, keys)) {
      return single(fetch, () -> Requests.streamed(fetch, prefilter.get()));
    }
    List<Node> values = List.copyOf(keys.values());
    if (values.size() <= blockSize) {
      return single(fetch, () -> Requests.narrowed(fetch, keys.variable(), values));
    }
    return Batches.of(values, blockSize)
        .flatMap(
            block ->
                response(
                    fetch, () -> Requests.narrowed(fetch, keys.variable(), block), new Object()),
            2,
            2)
        .doOnComplete(() -> guard.finished(fetch));
  }

  private Flux<List<Binding>> single(Plan.Fetch fetch, Supplier<Query> request) {
    return response(fetch, request, fetch)
        .doOnSubscribe(any -> guard.streams(fetch))
        .doOnComplete(() -> guard.finished(fetch));
  }

  private boolean narrows(Plan.Fetch fetch, Keys keys) {
    return keys.values().size() <= MOST_BLOCKS * blockSize
        && keys.values().stream().allMatch(Requests::isSendable)
        && Requests.narrowsBy(fetch, keys.variable());
  }

  private Flux<List<Binding>> response(Plan.Fetch fetch, Supplier<Query> request, Object identity) {
    return cpu.<Query>call(request)
        .flatMapMany(query -> store.select(query, () -> onRequest.accept(fetch)))
        .doOnNext(batch -> guard.inspect(batch, fetch.vars(), identity))
        .map(
            batch ->
                fetch.vars().isEmpty()
                    ? Collections.nCopies(batch.size(), BindingFactory.empty())
                    : batch);
  }
}
