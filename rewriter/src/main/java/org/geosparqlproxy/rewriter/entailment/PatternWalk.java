package org.geosparqlproxy.rewriter.entailment;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtendAssign;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpModifier;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunction3;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.aggregate.Aggregator;

/**
 * Replaces the leaves of a query, telling each its {@link Scope}. Jena's transformers work from the
 * bottom up, and so cannot say what surrounds a leaf.
 */
final class PatternWalk {
  private final BiFunction<Op, Scope, Op> leaves;

  PatternWalk(BiFunction<Op, Scope, Op> leaves) {
    this.leaves = leaves;
  }

  Op rewrite(Op op, Scope scope) {
    if (op instanceof OpService) {
      return op;
    } else if (op instanceof OpGraph graph) {
      return inGraph(graph, scope);
    } else if (op instanceof Op1 unary) {
      boolean counts = op instanceof OpModifier || op instanceof OpGroup;
      Op input = rewrite(unary.getSubOp(), counts ? scope.inSubquery() : scope);
      return copy(unary, input, expr -> rewrite(expr, unary.getSubOp(), scope));
    } else if (op instanceof Op2 binary) {
      Op left = rewrite(binary.getLeft(), scope);
      Op right = rewrite(binary.getRight(), scope);
      return op instanceof OpLeftJoin optional && optional.getExprs() != null
          ? OpLeftJoin.createLeftJoin(
              left, right, map(optional.getExprs(), expr -> rewrite(expr, op, scope)))
          : binary.copy(left, right);
    } else if (op instanceof OpN many) {
      return many.copy(many.getElements().stream().map(part -> rewrite(part, scope)).toList());
    }
    return leaves.apply(op, scope);
  }

  /** Virtuoso loses the graph variable in a subquery, so DISTINCT goes outside GRAPH if it can. */
  private Op inGraph(OpGraph graph, Scope outer) {
    Op pattern = graph.getSubOp();
    Scope scope = outer.inNamedGraph();
    if (scope.existenceOnly() || !graph.getNode().isVariable() || !hasNoDuplicates(pattern)) {
      return graph.copy(rewrite(pattern, scope));
    }
    Op repeating = rewrite(pattern, scope.inExists(List.of()));
    return repeating.equals(pattern)
        ? graph
        : Ops.once(OpVars.visibleVars(graph), graph.copy(repeating));
  }

  /** Whether no solution can come twice, whatever the data. False if unsure. */
  private static boolean hasNoDuplicates(Op op) {
    if (op instanceof OpFilter filter) {
      return hasNoDuplicates(filter.getSubOp());
    } else if (op instanceof OpMinus minus) {
      return hasNoDuplicates(minus.getLeft());
    } else if (op instanceof OpLeftJoin optional) {
      return hasNoDuplicates(optional.getLeft()) && optional.getRight() instanceof OpBGP;
    }
    return op instanceof OpBGP;
  }

  private static Op copy(Op1 op, Op input, UnaryOperator<Expr> change) {
    if (op instanceof OpFilter filter) {
      return OpFilter.filterDirect(map(filter.getExprs(), change), input);
    } else if (op instanceof OpExtendAssign extend) {
      return extend.copy(input, map(extend.getVarExprList(), change));
    } else if (op instanceof OpOrder order) {
      return new OpOrder(
          input,
          order.getConditions().stream()
              .map(key -> new SortCondition(change.apply(key.getExpression()), key.getDirection()))
              .toList());
    } else if (op instanceof OpGroup group) {
      return OpGroup.create(
          input,
          map(group.getGroupVars(), change),
          group.getAggregators().stream().map(aggregate -> map(aggregate, change)).toList());
    }
    return op.copy(input);
  }

  /** Rewrites the patterns in an expression that is evaluated on the solutions of the input. */
  private Expr rewrite(Expr expr, Op input, Scope scope) {
    if (expr instanceof ExprFunctionOp exists) {
      Op pattern = rewrite(exists.getGraphPattern(), scope.inExists(OpVars.visibleVars(input)));
      return pattern.equals(exists.getGraphPattern()) ? expr : exists.copy(new ExprList(), pattern);
    }
    if (!expr.isFunction()) {
      return expr;
    }
    List<Expr> before = expr.getFunction().getArgs();
    List<Expr> after = before.stream().map(arg -> rewrite(arg, input, scope)).toList();
    if (after.equals(before)) {
      return expr;
    } else if (expr instanceof ExprFunction1 function) {
      return function.copy(after.get(0));
    } else if (expr instanceof ExprFunction2 function) {
      return function.copy(after.get(0), after.get(1));
    } else if (expr instanceof ExprFunction3 function) {
      return function.copy(after.get(0), after.get(1), after.get(2));
    }
    return ((ExprFunctionN) expr).copy(new ExprList(after));
  }

  private static ExprAggregator map(ExprAggregator aggregate, UnaryOperator<Expr> change) {
    Aggregator function = aggregate.getAggregator();
    ExprList before = function.getExprList();
    if (before == null) {
      return aggregate;
    }
    ExprList after = map(before, change);
    return after.equals(before)
        ? aggregate
        : new ExprAggregator(aggregate.getVar(), function.copy(after));
  }

  private static ExprList map(ExprList exprs, UnaryOperator<Expr> change) {
    ExprList changed = new ExprList();
    exprs.forEach(expr -> changed.add(change.apply(expr)));
    return changed;
  }

  private static VarExprList map(VarExprList bindings, UnaryOperator<Expr> change) {
    VarExprList changed = new VarExprList();
    bindings.forEachVarExpr(
        (variable, expr) -> {
          if (expr == null) {
            changed.add(variable);
          } else {
            changed.add(variable, change.apply(expr));
          }
        });
    return changed;
  }
}
