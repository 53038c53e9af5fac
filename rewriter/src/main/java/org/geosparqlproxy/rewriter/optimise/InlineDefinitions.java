package org.geosparqlproxy.rewriter.optimise;

import java.util.HashMap;
import java.util.Map;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Pattern.Order;
import org.geosparqlproxy.rewriter.pattern.Pattern.Values;
import org.geosparqlproxy.rewriter.pattern.Patterns;

/**
 * Shows the planner a spatial condition that hides behind BIND: {@code BIND(geof:distance(…) AS ?d)
 * FILTER(?d < 5)} is a distance bound, and a window that is bound to a variable is a constant.
 */
public final class InlineDefinitions {
  private InlineDefinitions() {}

  public static Pattern apply(Pattern pattern) {
    return Patterns.rewrite(
        pattern,
        node -> {
          if (!(node instanceof Filter || node instanceof Order || node instanceof Extend)) {
            return node;
          }
          Map<Var, Expr> definitions = new HashMap<>();
          collect(((Pattern.Unary) node).input(), definitions);
          return definitions.isEmpty()
              ? node
              : node.map(
                  input -> input,
                  expr ->
                      constants(
                          node instanceof Extend ? expr : calls(expr, definitions), definitions));
        });
  }

  /** The variables that have the expression's value in every row of the pattern. */
  private static void collect(Pattern pattern, Map<Var, Expr> definitions) {
    if (pattern instanceof Extend extend) {
      collect(extend.input(), definitions);
      Expr value = extend.value();
      if (!Exprs.isUnstable(value)
          && !Exprs.hasExists(value)
          && extend.input().certain().containsAll(Exprs.vars(value))) {
        definitions.put(extend.variable(), value);
      }
    } else if (pattern instanceof Values values && values.rows().size() == 1) {
      values
          .rows()
          .get(0)
          .forEach((variable, value) -> definitions.put(variable, NodeValue.makeNode(value)));
    } else if (pattern instanceof Join join) {
      for (Pattern part : join.parts()) {
        Map<Var, Expr> own = new HashMap<>();
        collect(part, own);
        // Where the expression fails, another part could bind the variable.
        own.keySet()
            .removeIf(
                variable ->
                    join.parts().stream().filter(each -> each.vars().contains(variable)).count()
                        > 1);
        definitions.putAll(own);
      }
    } else if (pattern instanceof LeftJoin optional) {
      collect(optional.input(), definitions);
      definitions.keySet().removeAll(optional.right().vars());
    } else if (pattern instanceof Filter || pattern instanceof Minus) {
      collect(((Pattern.Unary) pattern).input(), definitions);
    }
  }

  /** Inlines a call whose variable is the whole expression, or one side of a comparison. */
  private static Expr calls(Expr expr, Map<Var, Expr> definitions) {
    if (expr instanceof E_LessThan
        || expr instanceof E_LessThanOrEqual
        || expr instanceof E_GreaterThan
        || expr instanceof E_GreaterThanOrEqual) {
      ExprFunction2 comparison = (ExprFunction2) expr;
      Expr inlined =
          comparison.copy(
              definition(comparison.getArg1(), definitions),
              definition(comparison.getArg2(), definitions));
      return SpatialCalls.condition(inlined).isPresent() ? inlined : expr;
    }
    Expr inlined = definition(expr, definitions);
    return SpatialCalls.condition(inlined).isPresent() || SpatialCalls.distance(inlined).isPresent()
        ? inlined
        : expr;
  }

  private static Expr definition(Expr expr, Map<Var, Expr> definitions) {
    return expr.isVariable() ? definitions.getOrDefault(expr.asVar(), expr) : expr;
  }

  /** Inlines the arguments of {@code geof:} calls that are the same in every row. */
  private static Expr constants(Expr expr, Map<Var, Expr> definitions) {
    return Exprs.rewrite(
        expr,
        part -> {
          if (!Exprs.isGeoCall(part)) {
            return part;
          }
          ExprList arguments = new ExprList();
          for (Expr argument : part.getFunction().getArgs()) {
            Expr value = definition(argument, definitions);
            arguments.add(Exprs.vars(value).isEmpty() ? value : argument);
          }
          return ((E_Function) part).copy(arguments);
        });
  }
}
