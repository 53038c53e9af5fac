package org.geosparqlproxy.executor.operators;

import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.functions.index.Condition;
import org.geosparqlproxy.rewriter.optimise.SpatialTest;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.jspecify.annotations.Nullable;

/** What a row searches by in a spatial join. Each row may have its own radius. Thread-safe. */
final class RowCondition {
  private final SpatialTest test;
  private final @Nullable Expr radiusOfRow;
  private final @Nullable Condition forEveryRow;

  RowCondition(SpatialTest test, Evaluator evaluator) {
    this.test = test;
    if (test instanceof SpatialTest.Near near) {
      Expr radius = evaluator.compile(near.radius());
      boolean constant = Exprs.vars(near.radius()).isEmpty();
      radiusOfRow = constant ? null : radius;
      forEveryRow = constant ? within(near, radius, BindingFactory.empty()) : null;
    } else {
      radiusOfRow = null;
      forEveryRow = ((SpatialTest.Topological) test).condition();
    }
  }

  /** Null if nothing can match the row. */
  @Nullable Condition of(Binding row) {
    return radiusOfRow == null ? forEveryRow : within((SpatialTest.Near) test, radiusOfRow, row);
  }

  private static @Nullable Condition within(SpatialTest.Near near, Expr radius, Binding row) {
    NodeValue value = Evaluator.value(radius, row, Evaluator.env());
    return value == null ? null : near.within(value).orElse(null);
  }
}
