package org.geosparqlproxy.executor.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.executor.eval.GeometryArgument;
import org.geosparqlproxy.executor.rows.Batches;
import org.geosparqlproxy.executor.rows.Keys;
import org.geosparqlproxy.executor.rows.Row;
import org.geosparqlproxy.executor.rows.RowTable;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.plan.JoinKind;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Starts each kind of operator. Those that need no state of their own are written here. */
final class Operators implements Plan.Visitor<Flux<List<Binding>>> {
  private static final int BRANCHES_AT_ONCE = 4;

  private final Run run;
  private final Scope scope;

  Operators(Run run, Scope scope) {
    this.run = run;
    this.scope = scope;
  }

  @Override
  public Flux<List<Binding>> fetch(Plan.Fetch fetch) {
    return run.fetcher().stream(fetch, scope.keys());
  }

  @Override
  public Flux<List<Binding>> values(Plan.Values values) {
    return fromTable(values);
  }

  @Override
  public Flux<List<Binding>> outerRow(Plan.OuterRow row) {
    return fromTable(row);
  }

  @Override
  public Flux<List<Binding>> shared(Plan.Shared shared) {
    return fromTable(shared);
  }

  private Flux<List<Binding>> fromTable(Plan plan) {
    return run.table(plan, scope).flatMapMany(table -> Batches.of(table.rows()));
  }

  @Override
  public Flux<List<Binding>> filter(Plan.Filter filter) {
    Predicate<Binding> test = run.evaluator().test(filter.conditions());
    return eachRow(filter.input(), filter.conditions(), row -> test.test(row) ? row : null);
  }

  @Override
  public Flux<List<Binding>> extend(Plan.Extend extend) {
    List<Expr> values = extend.values().stream().map(run.evaluator()::compile).toList();
    return eachRow(
        extend.input(),
        extend.values(),
        row -> {
          FunctionEnv env = Evaluator.env();
          Binding extended = row;
          for (int i = 0; i < values.size(); i++) {
            NodeValue value = Evaluator.value(values.get(i), extended, env);
            if (value != null) {
              extended =
                  BindingFactory.binding(extended, extend.variables().get(i), value.asNode());
            }
          }
          return extended;
        });
  }

  /** Maps rows on all cores, in order, and drops those that become null. */
  private Flux<List<Binding>> eachRow(
      Plan input, List<Expr> exprs, Function<Binding, @Nullable Binding> work) {
    Flux<List<Binding>> batches = run.rows(input, scope);
    if (exprs.stream().anyMatch(Exprs::hasGeoCall)) {
      // A short batch may be a few huge polygons.
      batches =
          batches.concatMap(
              batch ->
                  Batches.of(
                      batch,
                      batch.size() < Batches.SIZE / 2 ? Batches.share(batch.size()) : batch.size()),
              1);
    }
    return run.cpu()
        .map(
            batches,
            batch -> {
              List<Binding> results = new ArrayList<>();
              for (Binding row : batch) {
                Cancellation.check();
                Binding result = work.apply(row);
                if (result != null) {
                  results.add(result);
                }
              }
              return results.isEmpty() ? null : results;
            });
  }

  @Override
  public Flux<List<Binding>> project(Plan.Project project) {
    Var[] columns = Row.columns(project.vars());
    return run.rows(project.input(), scope)
        .map(batch -> batch.stream().<Binding>map(row -> Row.merge(columns, row, null)).toList());
  }

  @Override
  public Flux<List<Binding>> distinct(Plan.Distinct distinct) {
    Var[] columns = Row.columns(distinct.vars());
    Flux<List<Binding>> rows = run.rows(distinct.input(), scope);
    return isDistinct(distinct.input())
        .flatMapMany(
            already ->
                already
                    ? rows
                    : run.holding(
                        holding -> {
                          Set<Object> seen = new HashSet<>();
                          return Batches.filter(
                              rows,
                              row -> {
                                boolean first = seen.add(Row.key(columns, row));
                                if (first) {
                                  holding.add(row);
                                }
                                return first;
                              });
                        }));
  }

  /** Whether the plan pairs two layers in which each feature has one geometry, as most do. */
  private Mono<Boolean> isDistinct(Plan plan) {
    if (!(plan instanceof Plan.Join join)
        || join.kind() != JoinKind.Simple.INNER
        || join.match().link() == null
        || !join.match().shared().isEmpty()) {
      return Mono.just(false);
    }
    return Flux.fromIterable(join.inputs())
        .flatMap(
            side -> {
              if (side instanceof Plan.Fetch fetch
                  && fetch.geometry() != null
                  && join.vars()
                      .containsAll(Vars.without(fetch.vars(), Set.of(fetch.geometry())))) {
                return run.table(fetch, scope.withoutKeys())
                    .mapNotNull(RowTable::geometries)
                    .map(RowTable.Geometries::oneForEachRow)
                    .defaultIfEmpty(false);
              }
              return Mono.just(side instanceof Plan.Values values && values.rows().size() == 1);
            })
        .reduce(true, Boolean::logicalAnd);
  }

  @Override
  public Flux<List<Binding>> slice(Plan.Slice slice) {
    if (slice.limit() == 0) {
      return Flux.empty();
    }
    Flux<List<Binding>> rows = run.rows(slice.input(), scope.withoutKeys());
    Var[] partition = Row.columns(slice.partition());
    Map<Object, Long> counts = new HashMap<>();
    Predicate<Binding> inside =
        row -> {
          long position = counts.merge(Row.key(partition, row), 1L, Long::sum);
          return position > slice.offset() && position - slice.offset() <= slice.limit();
        };
    return Batches.filter(rows, inside)
        .takeUntil(
            batch ->
                partition.length == 0
                    && counts.values().iterator().next() - slice.offset() >= slice.limit());
  }

  @Override
  public Flux<List<Binding>> union(Plan.Union union) {
    return Flux.fromIterable(union.inputs())
        .flatMap(branch -> run.rows(branch, scope), BRANCHES_AT_ONCE, 2);
  }

  @Override
  public Flux<List<Binding>> nearest(Plan.Nearest nearest) {
    GeometryArgument probe = run.evaluator().geometry(nearest.probe());
    return run.input(nearest.input(), scope.withoutKeys())
        .flatMapMany(
            input -> {
              RowTable table = input.table();
              RowTable.Geometries geometries = table == null ? null : table.geometries();
              if (table == null || geometries == null) {
                return input.rows();
              }
              return run.cpu()
                  .<List<Binding>>next(
                      () -> {
                        Shape shape = probe.shape(BindingFactory.empty());
                        return shape == null
                            ? table.rows()
                            : Arrays.stream(
                                    geometries
                                        .index()
                                        .nearest(shape, nearest.probeIs(), nearest.count()))
                                .mapToObj(table.rows()::get)
                                .toList();
                      })
                  .flatMapMany(Batches::of);
            });
  }

  @Override
  public Flux<List<Binding>> existsPerRow(Plan.ExistsPerRow exists) {
    return run.rows(exists.input(), scope)
        .concatMap(
            batch ->
                Flux.fromIterable(batch)
                    .flatMapSequential(
                        // Read to its end: cancelling could cut a request that other rows are
                        // waiting for.
                        row ->
                            run.rows(exists.test(), Scope.repeated(null, row))
                                .count()
                                .map(
                                    found ->
                                        BindingFactory.binding(
                                            row,
                                            exists.mark(),
                                            NodeValue.booleanReturn(found > 0).asNode())),
                        Cpu.CORES,
                        1)
                    .collectList(),
            1);
  }

  @Override
  public Flux<List<Binding>> order(Plan.Order order) {
    return run.holding(
        holding ->
            new Sorting(order, run, holding).sort(run.rows(order.input(), scope.withoutKeys())));
  }

  @Override
  public Flux<List<Binding>> group(Plan.Group group) {
    Keys keys = scope.keys();
    Scope below =
        keys != null && group.keys().contains(keys.variable()) ? scope : scope.withoutKeys();
    return run.holding(
        holding -> new Grouping(group, run, holding).group(run.rows(group.input(), below)));
  }

  @Override
  public Flux<List<Binding>> join(Plan.Join join) {
    return run.holding(holding -> new Joining(join, run, scope, holding).rows());
  }

  @Override
  public Flux<List<Binding>> closure(Plan.Closure closure) {
    return run.holding(holding -> new Reaching(closure, run, scope.keys(), holding).rows());
  }
}
