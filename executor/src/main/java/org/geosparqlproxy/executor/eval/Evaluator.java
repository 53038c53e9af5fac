package org.geosparqlproxy.executor.eval;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.QueryException;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_BNode;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_Now;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.geosparqlproxy.functions.GeoFunction;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.jspecify.annotations.Nullable;

/** Makes one query's expressions ready to run. All that it returns is thread-safe. */
public final class Evaluator {
  private final Shapes shapes;
  private final Observed observed;
  private final long started = System.currentTimeMillis();

  public Evaluator(Shapes shapes, Observed observed) {
    this.shapes = shapes;
    this.observed = observed;
  }

  public Shapes shapes() {
    return shapes;
  }

  public Observed observed() {
    return observed;
  }

  /** An environment for one row. */
  public static FunctionEnv env() {
    return new RowEnv();
  }

  /** The value of a {@linkplain #compile compiled} expression, or null for an error. */
  public static @Nullable NodeValue value(Expr compiled, Binding row, FunctionEnv env) {
    try {
      return compiled.eval(row, env);
    } catch (ExprException | ArithmeticException e) {
      return null;
    }
  }

  /** Whether a row meets every condition. An error counts as false. */
  public Predicate<Binding> test(List<Expr> conditions) {
    List<Expr> compiled = conditions.stream().map(this::compile).toList();
    return row -> {
      FunctionEnv env = env();
      try {
        for (Expr condition : compiled) {
          if (!condition.isSatisfied(row, env)) {
            return false;
          }
        }
        return true;
      } catch (ExprException | ArithmeticException e) {
        return false;
      }
    };
  }

  public GeometryArgument geometry(Expr expr) {
    return compiledGeometry(compile(expr));
  }

  GeometryArgument compiledGeometry(Expr compiled) {
    return new GeometryArgument(compiled, shapes, observed);
  }

  /** The expression with this query's functions and clock bound in. */
  public Expr compile(Expr expr) {
    return Exprs.rewrite(
        expr,
        part -> {
          if (Exprs.isGeoCall(part)) {
            GeoFunction function =
                GeoFunctions.function(part.getFunction().getFunctionIRI()).orElseThrow();
            return new GeoCall(function, new ExprList(part.getFunction().getArgs()), this);
          } else if (part instanceof E_Function call) {
            bind(call);
          } else if (part instanceof E_BNode.BNode1 blank) {
            return new RowEnv.LabelledBlankNode(blank.getArg());
          } else if (part instanceof E_Regex || part instanceof E_StrReplace) {
            return new StoppableRegex((ExprFunctionN) part);
          } else if (IeeeComparison.replaces(part)) {
            return new IeeeComparison((ExprFunction2) part);
          } else if (part instanceof E_Now) {
            return NodeValue.makeDateTime(Instant.ofEpochMilli(started).toString());
          }
          return part;
        });
  }

  /** Jena would do it on first use, which is not safe on several threads. */
  private static void bind(E_Function call) {
    try {
      call.buildFunction(ARQ.getContext());
    } catch (QueryException e) {
      throw new RejectedException(
          RejectedException.Kind.BAD_ARGUMENT,
          "<%s>: %s".formatted(call.getFunctionIRI(), e.getMessage()));
    }
  }
}
