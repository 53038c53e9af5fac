package org.geosparqlproxy.executor.pushdown;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.jspecify.annotations.Nullable;

/**
 * The calls that decide whether to trust one function, with the answers that the proxy gives.
 *
 * @param function its IRI
 * @param cases the calls
 */
record Probe(String function, List<Case> cases) {
  /** Tight enough to tell the ellipsoid from a sphere. */
  private static final double TOLERANCE = 1e-6;

  /** One call, whose answer is a boolean or a number. */
  record Case(String function, List<Node> arguments, NodeValue answer) {}

  /** Makes all the calls, as one row with a column for each. */
  Query query() {
    Query query = new Query();
    query.setQuerySelectType();
    query.setQueryPattern(new ElementGroup());
    for (int i = 0; i < cases.size(); i++) {
      ExprList arguments = new ExprList();
      cases.get(i).arguments().forEach(argument -> arguments.add(NodeValue.makeNode(argument)));
      query.addResultVar(column(i), new E_Function(cases.get(i).function(), arguments));
    }
    return query;
  }

  boolean isRight(Binding row) {
    return IntStream.range(0, cases.size())
        .allMatch(i -> agree(row.get(column(i)), cases.get(i).answer()));
  }

  private static boolean agree(@Nullable Node given, NodeValue wanted) {
    if (given == null) {
      return false;
    }
    NodeValue value = NodeValue.makeNode(given);
    if (wanted.isBoolean()) {
      return value.isBoolean() && value.getBoolean() == wanted.getBoolean();
    }
    return value.isNumber()
        && Math.abs(value.getDouble() - wanted.getDouble())
            <= TOLERANCE * Math.abs(wanted.getDouble());
  }

  private static Var column(int index) {
    return Var.alloc("answer" + index);
  }
}
