package org.geosparqlproxy.rewriter.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunction3;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.Unstable;
import org.geosparqlproxy.functions.GeoFunctions;

/** Walks and rebuilds expressions. None of these looks inside EXISTS unless it says so. */
public final class Exprs {
  private Exprs() {}

  /** Rebuilds the expression from the leaves up, passing each part through {@code change}. */
  public static Expr rewrite(Expr expr, UnaryOperator<Expr> change) {
    if (!(expr instanceof ExprFunction function) || function.numArgs() == 0) {
      return change.apply(expr);
    }
    List<Expr> arguments = new ArrayList<>();
    for (Expr argument : function.getArgs()) {
      arguments.add(argument == null ? null : rewrite(argument, change));
    }
    return change.apply(copy(function, arguments));
  }

  private static Expr copy(ExprFunction function, List<Expr> arguments) {
    if (function instanceof ExprFunction1 unary) {
      return unary.copy(arguments.get(0));
    } else if (function instanceof ExprFunction2 binary) {
      return binary.copy(arguments.get(0), arguments.get(1));
    } else if (function instanceof ExprFunction3 ternary) {
      return ternary.copy(
          arguments.get(0), arguments.get(1), arguments.size() > 2 ? arguments.get(2) : null);
    }
    return ((ExprFunctionN) function).copy(new ExprList(arguments));
  }

  /** Replaces the pattern of each EXISTS. */
  public static Expr mapExists(Expr expr, UnaryOperator<Pattern> change) {
    return hasExists(expr)
        ? rewrite(
            expr,
            part ->
                part instanceof Exists exists ? new Exists(change.apply(exists.pattern())) : part)
        : expr;
  }

  /** The expression and all its parts. */
  public static List<Expr> parts(Expr expr) {
    List<Expr> parts = new ArrayList<>();
    parts.add(expr);
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof ExprFunction function) {
        for (int position = 1; position <= function.numArgs(); position++) {
          Expr argument = function.getArg(position);
          if (argument != null) {
            parts.add(argument);
          }
        }
      }
    }
    return parts;
  }

  public static boolean any(Expr expr, Predicate<Expr> test) {
    // Planning asks this hundreds of times for a small query, and a stream would triple its time.
    for (Expr part : parts(expr)) {
      if (test.test(part)) {
        return true;
      }
    }
    return false;
  }

  public static boolean hasExists(Expr expr) {
    return any(expr, Exists.class::isInstance);
  }

  /** The variables that its value may depend on, those inside EXISTS too. */
  public static Set<Var> vars(Expr expr) {
    Set<Var> vars = new LinkedHashSet<>();
    for (Expr part : parts(expr)) {
      if (part.isVariable()) {
        vars.add(part.asVar());
      } else if (part instanceof Exists exists) {
        vars.addAll(Patterns.mentioned(exists.pattern()));
      }
    }
    return vars;
  }

  public static Set<Var> vars(Collection<Expr> exprs) {
    return Vars.all(exprs, (Expr expr) -> vars(expr));
  }

  public static boolean isGeoCall(Expr expr) {
    return expr instanceof E_Function call
        && call.getFunctionIRI().startsWith(GeoFunctions.NAMESPACE);
  }

  public static boolean hasGeoCall(Expr expr) {
    return any(expr, Exprs::isGeoCall);
  }

  /**
   * Whether it may give another value each time, so that it must run once for each row, in its
   * place.
   */
  public static boolean isUnstable(Expr expr) {
    return any(
        expr,
        part ->
            part instanceof Unstable
                || (part instanceof Exists exists
                    && Patterns.anyExpr(exists.pattern(), Unstable.class::isInstance)));
  }

  /** The operands of its outermost {@code &&}s. */
  public static List<Expr> conjuncts(Expr expr) {
    List<Expr> conjuncts = new ArrayList<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(expr));
    while (!open.isEmpty()) {
      Expr next = open.pop();
      if (next instanceof E_LogicalAnd and) {
        open.push(and.getArg2());
        open.push(and.getArg1());
      } else {
        conjuncts.add(next);
      }
    }
    return conjuncts;
  }
}
