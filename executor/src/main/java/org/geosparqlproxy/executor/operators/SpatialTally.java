package org.geosparqlproxy.executor.operators;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.executor.eval.GeometryArgument;
import org.geosparqlproxy.executor.eval.Observed;
import org.geosparqlproxy.executor.rows.Row;
import org.geosparqlproxy.functions.GeoAggregate;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.functions.GeometryValue;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.syntax.SpatialAggregator;
import org.jspecify.annotations.Nullable;

/**
 * A {@code geof:} aggregate. As with SUM, one member that is an error makes the value one: a union
 * that left it out would look complete.
 */
final class SpatialTally implements Tally {
  private record Call(
      GeoAggregate function,
      boolean distinct,
      GeometryArgument member,
      List<Expr> others,
      UnaryOperator<Binding> trim,
      Observed observed) {}

  private final Call call;
  private final Holding holding;

  // Parsed when the group is finished, which happens on all cores.
  private final List<Binding> rows = new ArrayList<>();

  private SpatialTally(Call call, Holding holding) {
    this.call = call;
    this.holding = holding;
  }

  static Supplier<Tally> of(SpatialAggregator aggregator, Evaluator evaluator, Holding holding) {
    List<Expr> arguments = aggregator.getExprList().getList();
    Var[] read = Row.columns(Exprs.vars(arguments));
    Call call =
        new Call(
            GeoFunctions.aggregate(aggregator.iri()).orElseThrow(),
            aggregator.distinct(),
            evaluator.geometry(arguments.get(0)),
            arguments.stream().skip(1).map(evaluator::compile).toList(),
            row -> Row.merge(read, row, null),
            evaluator.observed());
    return () -> new SpatialTally(call, holding);
  }

  @Override
  public void add(Binding row) {
    Binding kept = call.trim().apply(row);
    holding.add(kept);
    rows.add(kept);
  }

  @Override
  public @Nullable Node value() {
    if (rows.isEmpty()) {
      return null;
    }
    List<NodeValue> others = new ArrayList<>();
    for (Expr other : call.others()) {
      NodeValue value = Evaluator.value(other, rows.get(0), Evaluator.env());
      if (value == null) {
        return null;
      }
      others.add(value);
    }
    Set<Node> seen = new HashSet<>();
    List<Shape> members = new ArrayList<>();
    for (Binding row : rows) {
      Cancellation.check();
      GeometryValue member = call.member().valueOrNull(row);
      if (member == null) {
        return null;
      } else if (!call.distinct() || seen.add(member.asNode())) {
        members.add(member.shape());
      }
    }
    try {
      return call.function().apply(members, others).asNode();
    } catch (GeometryException e) {
      call.observed().skip(e, null);
      return null;
    }
  }
}
