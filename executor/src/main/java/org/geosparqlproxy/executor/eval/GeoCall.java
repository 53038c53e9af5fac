package org.geosparqlproxy.executor.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.geosparqlproxy.functions.GeoFunction;
import org.geosparqlproxy.functions.GeometryValue;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.jspecify.annotations.Nullable;

/** A call of a {@code geof:} function, bound to one query. Thread-safe. */
final class GeoCall extends ExprFunctionN {
  private static final Predicate<String> MEASURE =
      java.util.regex.Pattern.compile("(?i)distance|area|length|perimeter|buffer").asPredicate();

  private final GeoFunction function;
  private final Evaluator evaluator;
  private final @Nullable GeometryArgument[] geometries;
  private final boolean measures;
  private final boolean sameInEveryRow;
  private volatile @Nullable NodeValue constant;
  private volatile boolean alwaysFails;

  GeoCall(GeoFunction function, ExprList arguments, Evaluator evaluator) {
    super(function.name(), arguments);
    this.function = function;
    this.evaluator = evaluator;
    this.geometries = new GeometryArgument[arguments.size()];
    for (int i = 0; i < geometries.length; i++) {
      geometries[i] =
          function.takesGeometryAt(i) ? evaluator.compiledGeometry(arguments.get(i)) : null;
    }
    this.measures = MEASURE.test(function.name());
    this.sameInEveryRow =
        arguments.getList().stream()
            .allMatch(each -> Exprs.vars(each).isEmpty() && !Exprs.isUnstable(each));
  }

  @Override
  protected NodeValue evalSpecial(Binding row, FunctionEnv env) {
    if (!sameInEveryRow) {
      return call(row, env);
    }
    NodeValue known = constant;
    if (known != null) {
      return known;
    } else if (alwaysFails) {
      throw new ExprEvalException();
    }
    try {
      known = call(row, env);
    } catch (ExprEvalException e) {
      alwaysFails = true;
      throw e;
    }
    constant = known;
    return known;
  }

  private NodeValue call(Binding row, FunctionEnv env) {
    List<NodeValue> values = new ArrayList<>(geometries.length);
    for (int i = 0; i < geometries.length; i++) {
      GeometryArgument geometry = geometries[i];
      values.add(geometry != null ? geometry.value(row, env) : args.get(i).eval(row, env));
    }
    return eval(values);
  }

  @Override
  public NodeValue eval(List<NodeValue> values) {
    if (measures && values.get(0) instanceof GeometryValue first) {
      evaluator.observed().measure(first.shape().crs());
    }
    try {
      return function.apply(values);
    } catch (GeometryException e) {
      // A variable's value came from the data, and has its text at hand.
      Node suspect =
          IntStream.range(0, values.size())
              .filter(i -> args.get(i).isVariable())
              .mapToObj(i -> values.get(i).asNode())
              .findFirst()
              .orElse(null);
      evaluator.observed().skip(e, suspect);
      throw new ExprEvalException(e.getMessage());
    }
  }

  @Override
  public Expr copy(ExprList arguments) {
    return new GeoCall(function, arguments, evaluator);
  }
}
