package org.geosparqlproxy.rewriter.syntax;

import org.apache.jena.query.Query;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.aggregate.AggSample;
import org.apache.jena.sparql.expr.aggregate.AggSampleDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.geosparqlproxy.functions.GeoFunctions;

/** A query being parsed, which turns the calls that {@link Tokens} disguised into aggregates. */
final class ParsedQuery extends Query {
  private boolean underscoreVariable = true;

  @Override
  public Expr allocAggregate(Aggregator aggregator) {
    boolean distinct = aggregator instanceof AggSampleDistinct;
    if ((distinct || aggregator instanceof AggSample)
        && aggregator.getExprList().get(0) instanceof E_Function call
        && GeoFunctions.aggregate(call.getFunctionIRI()).isPresent()) {
      return super.allocAggregate(
          new SpatialAggregator(call.getFunctionIRI(), distinct, new ExprList(call.getArgs())));
    }
    return super.allocAggregate(aggregator);
  }

  void sawUnderscoreVariable(boolean seen) {
    underscoreVariable = seen;
  }

  boolean hasUnderscoreVariable() {
    return underscoreVariable;
  }
}
