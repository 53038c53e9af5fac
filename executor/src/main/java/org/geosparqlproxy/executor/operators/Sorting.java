package org.geosparqlproxy.executor.operators;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.executor.rows.Batches;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/** ORDER BY. With a limit, it holds little more than that many rows. */
final class Sorting {
  private record Sortable(Binding row, List<@Nullable NodeValue> keys) {}

  private final Plan.Order order;
  private final Cpu cpu;
  private final Holding holding;
  private final List<Expr> keys;
  private final List<Sortable> rows = new ArrayList<>();

  Sorting(Plan.Order order, Run run, Holding holding) {
    this.order = order;
    this.cpu = run.cpu();
    this.holding = holding;
    this.keys =
        order.keys().stream().map(key -> run.evaluator().compile(key.getExpression())).toList();
  }

  Flux<List<Binding>> sort(Flux<List<Binding>> input) {
    Flux<List<Sortable>> keyed =
        cpu.map(input, batch -> batch.stream().map(this::withKeys).toList());
    return cpu.forEach(keyed, this::add)
        .then(
            cpu.<List<Binding>>call(
                () -> {
                  cut();
                  return rows.stream().map(Sortable::row).toList();
                }))
        .flatMapMany(Batches::of);
  }

  private Sortable withKeys(Binding row) {
    Cancellation.check();
    FunctionEnv env = Evaluator.env();
    List<@Nullable NodeValue> values = new ArrayList<>(keys.size());
    keys.forEach(key -> values.add(Evaluator.value(key, row, env)));
    return new Sortable(row, values);
  }

  private void add(List<Sortable> batch) {
    rows.addAll(batch);
    batch.forEach(this::charge);
    if ((rows.size() - Batches.SIZE) / 2 > order.limit()) {
      cut();
      holding.close();
      rows.forEach(this::charge);
    }
  }

  private void charge(Sortable row) {
    holding.add(row.row());
    holding.add(64L * (1 + keys.size()));
  }

  private void cut() {
    rows.sort(this::compare);
    rows.subList((int) Math.min(rows.size(), order.limit()), rows.size()).clear();
  }

  private int compare(Sortable first, Sortable second) {
    Cancellation.check();
    for (int i = 0; i < keys.size(); i++) {
      int sign = BindingComparator.compareNodesRaw(first.keys().get(i), second.keys().get(i));
      if (sign != 0) {
        return order.keys().get(i).getDirection() == Query.ORDER_DESCENDING ? -sign : sign;
      }
    }
    return 0;
  }
}
