package org.geosparqlproxy.rewriter.optimise;

import java.util.Optional;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.functions.index.Condition;

/** A condition on two geometries that a spatial index can answer. */
public sealed interface SpatialTest {
  Expr first();

  Expr second();

  /**
   * A topological condition that is true whenever the expression that it came from is.
   *
   * @param sufficient whether it is true only then, so that the expression need not be checked
   */
  record Topological(Expr first, Expr second, Condition condition, boolean sufficient)
      implements SpatialTest {}

  /** True at least when the expression that it came from is, so that one must be checked too. */
  record Near(Expr first, Expr second, Expr radius, double metresPerUnit) implements SpatialTest {
    // Covers the rounding between a bound in its own unit and in metres, single precision included.
    private static final double SLACK = 1 + 1e-6;

    /** The condition for a value of the radius; empty if no distance can be that small. */
    public Optional<Condition> within(NodeValue value) {
      return value.isNumber() && value.getDouble() >= 0
          ? Optional.of(new Condition.Within(value.getDouble() * metresPerUnit * SLACK))
          : Optional.empty();
    }
  }
}
