package org.geosparqlproxy.executor.operators;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.rows.Keys;
import org.geosparqlproxy.executor.rows.RowTable;
import org.geosparqlproxy.rewriter.plan.JoinKind;
import org.geosparqlproxy.rewriter.plan.Match;
import org.geosparqlproxy.rewriter.plan.Match.Side;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Runs a join: decides which input is held in memory, and streams the other past it. */
final class Joining {
  /** A left input of more rows is not read ahead for its keys. */
  private static final int MOST_KEY_ROWS = 20_000;

  private final Plan.Join join;
  private final Run run;
  private final Scope scope;
  private final Holding holding;

  Joining(Plan.Join join, Run run, Scope scope, Holding holding) {
    this.join = join;
    this.run = run;
    this.scope = scope;
    this.holding = holding;
  }

  Flux<List<Binding>> rows() {
    Mono<Input> left = run.input(join.left(), scope);
    if (join.match().keys().isEmpty()
        || join.right() instanceof Plan.Shared
        || join.right() instanceof Plan.Values) {
      return Mono.zip(left, right(null))
          .flatMapMany(both -> boxAndJoin(both.getT1(), both.getT2()));
    }
    return left.flatMapMany(
        input ->
            ReadAhead.upTo(
                MOST_KEY_ROWS,
                input,
                holding,
                read -> {
                  RowTable table = read.table();
                  if (table != null && table.rows().isEmpty()) {
                    return Flux.empty();
                  }
                  return right(table == null ? null : keys(table.rows()))
                      .flatMapMany(right -> join(read, right));
                }));
  }

  private Mono<Input> right(@Nullable Keys keys) {
    return run.input(join.right(), rightScope(keys));
  }

  private Scope rightScope(@Nullable Keys keys) {
    boolean inherits = keys == null && join.kind() == JoinKind.Simple.INNER;
    return inherits ? scope : scope.with(keys);
  }

  /** The values that the left rows give the most telling of the join's variables. */
  private @Nullable Keys keys(List<Binding> rows) {
    if (rows.size() > MOST_KEY_ROWS) {
      return null;
    }
    return join.match().keys().stream()
        .filter(key -> rows.stream().allMatch(row -> row.contains(key)))
        .map(
            key ->
                new Keys(
                    key,
                    rows.stream()
                        .map(row -> row.get(key))
                        .collect(Collectors.toCollection(LinkedHashSet::new))))
        .max(
            Comparator.comparing((Keys keys) -> keys.values().stream().allMatch(Node::isURI))
                .thenComparing(keys -> keys.values().size()))
        .orElse(null);
  }

  /** Reads a side that looks small first, so that the store can leave out what is far from it. */
  private Flux<List<Binding>> boxAndJoin(Input left, Input right) {
    Boxing boxing = Boxing.of(join, left, right).orElse(null);
    if (boxing == null) {
      return join(left, right);
    }
    boolean leftFirst = boxing.few() == Side.LEFT;
    return ReadAhead.upTo(
        Boxing.MOST_ROWS,
        leftFirst ? left : right,
        holding,
        few -> {
          RowTable table = few.table();
          Input layer =
              table == null || table.rows().size() > Boxing.MOST_ROWS
                  ? (leftFirst ? right : left)
                  : run.prefiltered(
                      boxing.layer(),
                      leftFirst ? rightScope(null) : scope,
                      () -> boxing.prefilter(table.rows(), run.evaluator()));
          return leftFirst ? join(few, layer) : join(layer, few);
        });
  }

  private Flux<List<Binding>> join(Input left, Input right) {
    Match.Link link = join.match().link();
    Side searcher = link == null ? null : link.probe();
    Side held = searcher != null ? searcher.other() : held(left.table(), right.table());
    if (held == null) {
      return ReadAhead.untilOneEnds(left, right, holding, this::join);
    }
    Input streamed = held == Side.LEFT ? right : left;
    return run.collect(held == Side.LEFT ? left : right, holding)
        // With no row held, only an outer join has anything to say, so the other input is not read.
        .filter(table -> !table.rows().isEmpty() || !join.kind().dropsUnmatched(held.other()))
        .flatMap(
            table ->
                run.cpu()
                    .<Matcher>next(() -> new Matcher(join, held, table, run.evaluator(), holding)))
        .flatMapMany(
            matcher ->
                probe(matcher, streamed)
                    .concatWith(
                        Mono.justOrEmpty(matcher.leftovers())
                            .flatMapMany(rest -> run.cpu().<List<Binding>>generate(rest))));
  }

  /** The input to hold; null if neither is in memory, so that it is not known which is smaller. */
  private @Nullable Side held(@Nullable RowTable left, @Nullable RowTable right) {
    if (left == null || right == null) {
      return left != null ? Side.LEFT : right != null ? Side.RIGHT : null;
    }
    Side smaller = left.rows().size() < right.rows().size() ? Side.LEFT : Side.RIGHT;
    if (join.match().link() == null) {
      // A shared table keeps its hash index from one outer row to the next.
      return join.right() instanceof Plan.Shared ? Side.RIGHT : smaller;
    } else if (left.geometries() != null && right.geometries() != null) {
      return smaller.other(); // both indexes exist, so take the fewer searches
    }
    return left.geometries() != null
        ? Side.LEFT
        : right.geometries() != null ? Side.RIGHT : smaller;
  }

  private Flux<List<Binding>> probe(Matcher matcher, Input streamed) {
    RowTable whole = streamed.table();
    Flux<RowTable> tables =
        whole != null ? Flux.just(whole) : streamed.rows().map(batch -> new RowTable(batch, null));
    return tables
        .concatMapIterable(matcher::shares, 1)
        .flatMap(share -> run.cpu().<List<Binding>>generate(share), Cpu.CORES + 1, 1);
  }
}
