package org.geosparqlproxy.executor.operators;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.rows.Batches;
import org.geosparqlproxy.executor.rows.Keys;
import org.geosparqlproxy.executor.rows.Row;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A path of one step or more. From known nodes, it computes only the steps that they can reach. */
final class Reaching {
  private static final long STEP_BYTES = 64;

  /** The steps within one graph, by the node that they leave. */
  private record Steps(Binding partition, Map<Node, Set<Node>> from) {}

  private final Plan.Closure closure;
  private final Run run;
  private final Holding holding;
  private final @Nullable Set<Node> starts;
  private final boolean forward;
  private final Var[] partition;
  private final Map<Object, Steps> steps = new LinkedHashMap<>();
  private final Set<Node> reached = new HashSet<>();
  private Set<Node> frontier = new LinkedHashSet<>();

  Reaching(Plan.Closure closure, Run run, @Nullable Keys keys, Holding holding) {
    this.closure = closure;
    this.run = run;
    this.holding = holding;
    this.partition = Row.columns(closure.partition());
    Set<Node> subjects = known(closure.subject(), keys);
    Set<Node> objects = known(closure.object(), keys);
    this.forward = objects == null || (subjects != null && subjects.size() <= objects.size());
    this.starts = forward ? subjects : objects;
  }

  private static @Nullable Set<Node> known(Node end, @Nullable Keys keys) {
    return !end.isVariable()
        ? Set.of(end)
        : keys != null && keys.variable().equals(end) ? keys.values() : null;
  }

  Flux<List<Binding>> rows() {
    if (starts != null) {
      reached.addAll(starts);
      frontier.addAll(starts);
    }
    return Mono.defer(this::round)
        .repeat(() -> !frontier.isEmpty())
        .thenMany(Flux.defer(() -> Flux.fromIterable(steps.values())))
        .concatMap(
            graph -> {
              Iterator<Node> origins = (starts == null ? graph.from().keySet() : starts).iterator();
              return run.cpu().<List<Binding>>generate(() -> pairs(graph, origins));
            });
  }

  /** Finds the steps that leave the frontier, or all steps if there are no known nodes. */
  private Mono<Void> round() {
    Var leave = forward ? closure.from() : closure.to();
    Var arrive = forward ? closure.to() : closure.from();
    Set<Node> leaving = frontier;
    frontier = new LinkedHashSet<>();
    Scope scope =
        Scope.repeated(starts == null ? null : new Keys(leave, leaving), BindingFactory.empty());
    return run.cpu()
        .forEach(
            run.rows(closure.input(), scope),
            batch -> {
              for (Binding step : batch) {
                if (starts == null || leaving.contains(step.get(leave))) {
                  add(step, step.get(leave), step.get(arrive));
                }
              }
            });
  }

  private void add(Binding step, Node from, Node to) {
    Steps graph =
        steps.computeIfAbsent(
            Row.key(partition, step),
            key -> new Steps(Row.merge(partition, step, null), new LinkedHashMap<>()));
    if (graph.from().computeIfAbsent(from, key -> new LinkedHashSet<>()).add(to)) {
      holding.add(STEP_BYTES);
    }
    if (starts != null && reached.add(to)) {
      frontier.add(to);
    }
  }

  private @Nullable List<Binding> pairs(Steps graph, Iterator<Node> origins) {
    List<Binding> rows = new ArrayList<>();
    while (origins.hasNext() && rows.size() < Batches.SIZE) {
      Node origin = origins.next();
      for (Node end : reachable(graph, origin)) {
        BindingBuilder row = Binding.builder(graph.partition());
        if (bind(row, closure.subject(), forward ? origin : end)
            && bind(row, closure.object(), forward ? end : origin)) {
          rows.add(row.build());
        }
      }
    }
    return rows.isEmpty() ? null : rows;
  }

  private static Set<Node> reachable(Steps graph, Node origin) {
    Set<Node> seen = new LinkedHashSet<>();
    Deque<Node> open = new ArrayDeque<>(List.of(origin));
    while (!open.isEmpty()) {
      Cancellation.check();
      graph.from().getOrDefault(open.remove(), Set.of()).stream()
          .filter(seen::add)
          .forEach(open::add);
    }
    return seen;
  }

  private static boolean bind(BindingBuilder row, Node end, Node value) {
    Node known = end instanceof Var variable ? row.get(variable) : end;
    if (known == null) {
      row.add((Var) end, value);
    }
    return known == null || known.equals(value);
  }
}
