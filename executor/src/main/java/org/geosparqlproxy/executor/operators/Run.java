package org.geosparqlproxy.executor.operators;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.budget.Memory;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.executor.fetch.Fetcher;
import org.geosparqlproxy.executor.rows.Batches;
import org.geosparqlproxy.executor.rows.Keys;
import org.geosparqlproxy.executor.rows.Row;
import org.geosparqlproxy.executor.rows.RowTable;
import org.geosparqlproxy.rewriter.plan.Plan;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One attempt at running a plan. */
public final class Run {
  private final Fetcher fetcher;
  private final Evaluator evaluator;
  private final Cpu cpu;
  private final Memory.Account memory;
  private final Meters meters;
  private final Map<Plan, Mono<RowTable>> shared =
      Collections.synchronizedMap(new IdentityHashMap<>());

  public Run(Fetcher fetcher, Evaluator evaluator, Cpu cpu, Memory.Account memory, Meters meters) {
    this.fetcher = fetcher;
    this.evaluator = evaluator;
    this.cpu = cpu;
    this.memory = memory;
    this.meters = meters;
  }

  public Flux<List<Binding>> rows(Plan plan) {
    return rows(plan, Scope.TOP);
  }

  Flux<List<Binding>> rows(Plan plan, Scope scope) {
    return plan instanceof Plan.Leaf || plan instanceof Plan.Shared
        ? input(plan, scope).flatMapMany(Input::rows)
        : stream(plan, scope.narrowedTo(plan));
  }

  /** The plan's rows, as a table where that costs nothing. */
  Mono<Input> input(Plan plan, Scope wider) {
    Scope scope = wider.narrowedTo(plan);
    return meters
        .measure(plan, Mono.defer(() -> table(plan, scope)).flux(), table -> table.rows().size())
        .singleOrEmpty()
        .map(Input::of)
        .switchIfEmpty(Mono.fromSupplier(() -> Input.streaming(stream(plan, scope))));
  }

  /** The request's rows from the store, which may leave out those that fail the prefilter. */
  Input prefiltered(Plan.Fetch fetch, Scope scope, Supplier<Optional<Expr>> prefilter) {
    Keys keys = scope.narrowedTo(fetch).keys();
    return Input.streaming(
        meters.measure(
            fetch, Flux.defer(() -> fetcher.stream(fetch, keys, prefilter)), List::size));
  }

  private Flux<List<Binding>> stream(Plan plan, Scope scope) {
    return meters.measure(
        plan, Flux.defer(() -> plan.accept(new Operators(this, scope))), List::size);
  }

  /** The plan's rows if they are in memory, or belong there. */
  Mono<RowTable> table(Plan plan, Scope scope) {
    if (plan instanceof Plan.Fetch fetch) {
      return fetcher.table(fetch, scope.keys(), scope.readAgain());
    } else if (plan instanceof Plan.Values values) {
      return Mono.just(new RowTable(values.rows(), null));
    } else if (plan instanceof Plan.OuterRow row) {
      return Mono.just(
          new RowTable(List.of(Row.merge(Row.columns(row.vars()), scope.outer(), null)), null));
    } else if (plan instanceof Plan.Shared once) {
      return (once.correlated() ? scope.shared() : shared)
          .computeIfAbsent(
              once, key -> Mono.defer(() -> collect(once.input(), scope.withoutKeys())).share());
    }
    return Mono.empty();
  }

  private Mono<RowTable> collect(Plan plan, Scope scope) {
    return input(plan, scope).flatMap(input -> collect(input, memory.hold()));
  }

  Mono<RowTable> collect(Input input, Holding holding) {
    RowTable table = input.table();
    return table != null
        ? Mono.just(table)
        : Batches.collect(input.rows(), holding).map(rows -> new RowTable(rows, null));
  }

  /** Runs an operator that holds memory until it ends. */
  Flux<List<Binding>> holding(Function<Holding, Flux<List<Binding>>> operator) {
    return Flux.using(memory::hold, operator, Holding::close);
  }

  Fetcher fetcher() {
    return fetcher;
  }

  Evaluator evaluator() {
    return evaluator;
  }

  Cpu cpu() {
    return cpu;
  }
}
