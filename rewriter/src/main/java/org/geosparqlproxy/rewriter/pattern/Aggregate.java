package org.geosparqlproxy.rewriter.pattern;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.aggregate.Aggregator;

/** An aggregate and the variable that takes its value. */
public record Aggregate(Var variable, Aggregator aggregator) {
  /** Its arguments; none for {@code COUNT(*)}. */
  public List<Expr> arguments() {
    return aggregator.getExprList() == null ? List.of() : aggregator.getExprList().getList();
  }

  /** This aggregate with each argument replaced. */
  public Aggregate map(UnaryOperator<Expr> change) {
    return arguments().isEmpty()
        ? this
        : new Aggregate(
            variable, aggregator.copy(new ExprList(arguments().stream().map(change).toList())));
  }
}
