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

  /** How a distance is compared with its radius. */
  enum Comparison {
    /** {@code distance < radius}, in the radius's unit. */
    BELOW,
    /** {@code distance <= radius}, in the radius's unit. */
    AT_MOST,
    /** As {@code geof:withinDistance} does: in metres, and with a finite radius. */
    WITHIN
  }

  /** A bound on a distance that is true exactly when the expression that it came from is. */
  record Near(Expr first, Expr second, Expr radius, double metresPerUnit, Comparison comparison)
      implements SpatialTest {
    /** The condition for a value of the radius; empty if no distance passes. */
    public Optional<Condition> within(NodeValue value) {
      double limit = value.isNumber() ? value.getDouble() : Double.NaN;
      if (comparison == Comparison.WITHIN) {
        return limit >= 0 && Double.isFinite(limit)
            ? Optional.of(new Condition.Within(limit * metresPerUnit))
            : Optional.empty();
      }
      return passes(0, limit)
          ? Optional.of(new Condition.Within(mostMetres(limit)))
          : Optional.empty();
    }

    /** Bisects the doubles, which are in the order of their bits: a product could round wrongly. */
    private double mostMetres(double limit) {
      long passing = 0;
      long failing = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
      while (failing - passing > 1) {
        long middle = (passing + failing) >>> 1;
        if (passes(Double.longBitsToDouble(middle), limit)) {
          passing = middle;
        } else {
          failing = middle;
        }
      }
      return Double.longBitsToDouble(passing);
    }

    private boolean passes(double metres, double limit) {
      double distance = metres / metresPerUnit;
      return comparison == Comparison.BELOW ? distance < limit : distance <= limit;
    }
  }
}
