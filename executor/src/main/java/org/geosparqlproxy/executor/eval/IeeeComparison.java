package org.geosparqlproxy.executor.eval;

import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;

/**
 * A comparison as SPARQL defines it for NaN, which is neither less, equal nor greater, and for the
 * two zeros, which are equal. Jena uses their sorting order instead.
 */
final class IeeeComparison extends ExprFunction2 {
  private final ExprFunction2 operator;

  IeeeComparison(ExprFunction2 operator) {
    super(
        operator.getArg1(),
        operator.getArg2(),
        operator.getFunctionSymbol().getSymbol(),
        operator.getOpName());
    this.operator = operator;
  }

  static boolean replaces(Expr expr) {
    return expr instanceof E_LessThan
        || expr instanceof E_LessThanOrEqual
        || expr instanceof E_GreaterThan
        || expr instanceof E_GreaterThanOrEqual
        || expr instanceof E_Equals
        || expr instanceof E_NotEquals;
  }

  @Override
  public NodeValue eval(NodeValue left, NodeValue right) {
    if (left.isNumber() && right.isNumber() && !(left.isDecimal() && right.isDecimal())) {
      if (Double.isNaN(left.getDouble()) || Double.isNaN(right.getDouble())) {
        return NodeValue.booleanReturn(operator instanceof E_NotEquals);
      }
      if (left.getDouble() == 0 && right.getDouble() == 0) {
        return operator.eval(NodeValue.nvZERO, NodeValue.nvZERO);
      }
    }
    return operator.eval(left, right);
  }

  @Override
  public Expr copy(Expr left, Expr right) {
    return new IeeeComparison((ExprFunction2) operator.copy(left, right));
  }
}
