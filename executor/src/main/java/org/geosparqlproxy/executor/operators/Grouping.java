package org.geosparqlproxy.executor.operators;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.rows.Batches;
import org.geosparqlproxy.executor.rows.Row;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.rewriter.plan.Plan;
import reactor.core.publisher.Flux;

/** GROUP BY. Rows are gathered on one core, and the groups finished on all. */
final class Grouping {
  private static final long TALLY_BYTES = 96;

  private record Group(Binding key, List<Tally> tallies) {}

  private final Plan.Group plan;
  private final Cpu cpu;
  private final Holding holding;
  private final Var[] keys;
  private final Var[] columns;
  private final List<Supplier<Tally>> tallies;
  private final Map<Object, Group> groups = new LinkedHashMap<>();

  Grouping(Plan.Group plan, Run run, Holding holding) {
    this.plan = plan;
    this.cpu = run.cpu();
    this.holding = holding;
    this.keys = Row.columns(plan.keys());
    this.columns = Row.columns(plan.vars());
    this.tallies =
        plan.aggregates().stream()
            .map(aggregate -> Tally.of(aggregate, run.evaluator(), holding))
            .toList();
  }

  Flux<List<Binding>> group(Flux<List<Binding>> input) {
    if (keys.length == 0) {
      groupOf(BindingFactory.empty());
    }
    return cpu.forEach(input, this::add)
        .thenMany(
            Flux.defer(
                () ->
                    cpu.map(
                        Batches.of(List.copyOf(groups.values()), Batches.share(groups.size())),
                        some -> some.stream().map(this::finish).toList())));
  }

  private void add(List<Binding> batch) {
    for (Binding row : batch) {
      Cancellation.check();
      for (Tally tally : groupOf(row).tallies()) {
        tally.add(row);
      }
    }
  }

  private Group groupOf(Binding row) {
    Object key = Row.key(keys, row);
    Group group = groups.get(key);
    if (group == null) {
      group = new Group(Row.merge(keys, row, null), tallies.stream().map(Supplier::get).toList());
      holding.add(group.key());
      holding.add(TALLY_BYTES * (1 + tallies.size()));
      groups.put(key, group);
    }
    return group;
  }

  private Binding finish(Group group) {
    BindingBuilder row = Binding.builder(group.key());
    for (int i = 0; i < tallies.size(); i++) {
      Node value = group.tallies().get(i).value();
      if (value != null) {
        row.add(plan.aggregates().get(i).variable(), value);
      }
    }
    return Row.merge(columns, row.build(), null);
  }
}
