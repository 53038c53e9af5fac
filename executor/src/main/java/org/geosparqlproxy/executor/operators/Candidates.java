package org.geosparqlproxy.executor.operators;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.executor.eval.GeometryArgument;
import org.geosparqlproxy.executor.eval.Observed;
import org.geosparqlproxy.executor.index.Layer;
import org.geosparqlproxy.executor.rows.HashIndex;
import org.geosparqlproxy.executor.rows.RowTable;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.index.Argument;
import org.geosparqlproxy.functions.index.Condition;
import org.geosparqlproxy.functions.index.SpatialIndex;
import org.geosparqlproxy.rewriter.optimise.SpatialTest;
import org.geosparqlproxy.rewriter.plan.Match;
import org.geosparqlproxy.rewriter.plan.Match.Side;

/** Finds the held rows that may match a streamed one. Thread-safe. */
interface Candidates {
  /** Offers the id of each candidate for a row of the table; it may stop when told false. */
  void find(RowTable streamed, int id, Binding row, IntPredicate visitor);

  static Candidates of(
      Match match, Side held, RowTable table, Evaluator evaluator, Holding holding) {
    Match.Link link = match.link();
    if (link != null) {
      return new Spatial(
          link, held.other(), index(link.operand(held), table, evaluator, holding), evaluator);
    }
    HashIndex hash = table.hashedBy(List.copyOf(match.keys()));
    return (streamed, id, row, visitor) -> hash.candidates(row, visitor);
  }

  private static SpatialIndex index(
      Expr operand, RowTable table, Evaluator evaluator, Holding holding) {
    RowTable.Geometries ready = table.geometries();
    if (ready != null) {
      ready.skipped().forEach(evaluator.observed()::add);
      return ready.index();
    }
    GeometryArgument geometry = evaluator.geometry(operand);
    SpatialIndex.Builder index = SpatialIndex.builder();
    Set<Shape> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Binding row : table.rows()) {
      Cancellation.check();
      Shape shape = geometry.shape(row);
      long bytes = Layer.Builder.indexBytes(shape);
      holding.add(bytes > 1024 && !counted.add(shape) ? 64 : bytes);
      index.add(shape);
    }
    return index.build();
  }

  /** Searches a spatial index. */
  final class Spatial implements Candidates {
    private final RowCondition conditions;
    private final Argument probeIs;
    private final Expr operand;
    private final SpatialIndex index;
    private final GeometryArgument probe;
    private final boolean measures;
    private final Observed observed;

    Spatial(Match.Link link, Side streamed, SpatialIndex index, Evaluator evaluator) {
      this.conditions = new RowCondition(link.test(), evaluator);
      this.probeIs = link.argument(streamed);
      this.operand = link.operand(streamed);
      this.index = index;
      this.probe = evaluator.geometry(operand);
      this.measures = link.test() instanceof SpatialTest.Near;
      this.observed = evaluator.observed();
    }

    @Override
    public void find(RowTable streamed, int id, Binding row, IntPredicate visitor) {
      RowTable.Geometries parsed = streamed.geometries();
      Shape shape = parsed != null ? parsed.index().shape(id) : probe.shape(row);
      Condition condition = conditions.of(row);
      if (shape == null || condition == null) {
        return;
      }
      if (measures) {
        observed.measure(shape.crs());
      }
      index.search(
          shape,
          probeIs,
          condition,
          other -> {
            boolean unused = visitor.test(other);
          },
          failure ->
              observed.skip(failure, operand.isVariable() ? row.get(operand.asVar()) : null));
    }
  }
}
