package org.geosparqlproxy.executor.eval;

import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.geosparqlproxy.functions.GeometryValue;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.jspecify.annotations.Nullable;

/** An expression that stands where a geometry is expected. Thread-safe. */
public final class GeometryArgument {
  private record Parsed(Node literal, GeometryValue value) {}

  private final Expr expr;
  private final Shapes shapes;
  private final Observed observed;

  // Constants, and the repeated side of a join, give the same term row after row.
  private volatile @Nullable Parsed last;

  GeometryArgument(Expr expr, Shapes shapes, Observed observed) {
    this.expr = expr;
    this.shapes = shapes;
    this.observed = observed;
  }

  /** The row's geometry, or null if it has none. */
  public @Nullable Shape shape(Binding row) {
    GeometryValue value = valueOrNull(row);
    return value == null ? null : value.shape();
  }

  public @Nullable GeometryValue valueOrNull(Binding row) {
    try {
      return value(row, new RowEnv());
    } catch (ExprException e) {
      return null;
    }
  }

  @SuppressWarnings("ReferenceEquality") // comparing texts could cost as much as parsing them
  GeometryValue value(Binding row, FunctionEnv env) {
    Node term = expr.isVariable() ? row.get(expr.asVar()) : null;
    if (term == null) {
      NodeValue value = expr.eval(row, env);
      if (value instanceof GeometryValue geometry) {
        return geometry;
      }
      term = value.asNode();
    }
    Parsed parsed = last;
    if (parsed == null || parsed.literal() != term) {
      try {
        parsed = new Parsed(term, new GeometryValue(shapes.read(term), term));
      } catch (GeometryException e) {
        observed.skip(e, term);
        throw new ExprEvalException(e.getMessage());
      }
      last = parsed;
    }
    return parsed.value();
  }
}
