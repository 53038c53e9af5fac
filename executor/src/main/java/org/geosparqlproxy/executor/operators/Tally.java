package org.geosparqlproxy.executor.operators;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AggAvg;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggCountVar;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcat;
import org.apache.jena.sparql.expr.aggregate.AggMax;
import org.apache.jena.sparql.expr.aggregate.AggMin;
import org.apache.jena.sparql.expr.aggregate.AggSample;
import org.apache.jena.sparql.expr.aggregate.AggSum;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.executor.rows.Row;
import org.geosparqlproxy.rewriter.pattern.Aggregate;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.syntax.SpatialAggregator;
import org.jspecify.annotations.Nullable;

/** One aggregate over one group. */
interface Tally {
  void add(Binding row);

  /** The aggregate's value; null if it is an error. */
  @Nullable Node value();

  /** Makes a tally for each group. */
  static Supplier<Tally> of(Aggregate aggregate, Evaluator evaluator, Holding holding) {
    Aggregator aggregator = aggregate.aggregator();
    if (aggregator instanceof SpatialAggregator spatial) {
      return SpatialTally.of(spatial, evaluator, holding);
    } else if (aggregator instanceof AggCount) {
      return () -> new Count(null);
    } else if (aggregator instanceof AggCountVar && aggregate.arguments().get(0).isVariable()) {
      return () -> new Count(aggregate.arguments().get(0).asVar());
    }
    Aggregator compiled = aggregate.map(evaluator::compile).aggregator();
    boolean grows =
        !Set.of(
                AggCountVar.class,
                AggSum.class,
                AggAvg.class,
                AggMin.class,
                AggMax.class,
                AggSample.class)
            .contains(aggregator.getClass());
    return () -> new Standard(compiled, grows ? holding : null);
  }

  /** The commonest aggregate, without the cost of evaluating an expression. */
  final class Count implements Tally {
    private final @Nullable Var counted;
    private long count;

    Count(@Nullable Var counted) {
      this.counted = counted;
    }

    @Override
    public void add(Binding row) {
      count += counted == null || row.contains(counted) ? 1 : 0;
    }

    @Override
    public Node value() {
      return NodeValue.makeInteger(count).asNode();
    }
  }

  /** Any other aggregate of SPARQL's. */
  final class Standard implements Tally {
    private final Aggregator aggregator;
    private final Accumulator accumulator;
    private final @Nullable Holding holding;
    private final Set<Binding> seen = new HashSet<>();
    private final Var[] read;
    private boolean empty = true;

    /** The holding is for an aggregate that keeps its values. */
    Standard(Aggregator aggregator, @Nullable Holding holding) {
      this.aggregator = aggregator;
      this.accumulator = aggregator.createAccumulator();
      this.holding = holding;
      this.read =
          aggregator.getExprList() == null
              ? new Var[0]
              : Row.columns(Exprs.vars(aggregator.getExprList().getList()));
    }

    @Override
    public void add(Binding row) {
      if (holding != null) {
        Binding kept = read.length == 0 ? row : Row.merge(read, row, null);
        if (aggregator instanceof AggGroupConcat || seen.add(kept)) {
          holding.add(kept);
        }
      }
      empty = false;
      accumulator.accumulate(row, Evaluator.env());
    }

    @Override
    public @Nullable Node value() {
      return empty ? aggregator.getValueEmpty() : NodeValue.toNode(accumulator.getValue());
    }
  }
}
