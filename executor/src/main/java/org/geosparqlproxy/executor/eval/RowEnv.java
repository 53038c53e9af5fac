package org.geosparqlproxy.executor.eval;

import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.jspecify.annotations.Nullable;

/** The environment of one row, in which {@code BNODE("a")} is one node. */
final class RowEnv extends FunctionEnvBase {
  private @Nullable Map<String, Node> blankNodes;

  RowEnv() {
    super(ARQ.getContext());
  }

  private Node blankNode(String label) {
    if (blankNodes == null) {
      blankNodes = new HashMap<>();
    }
    return blankNodes.computeIfAbsent(label, key -> NodeFactory.createBlankNode());
  }

  /** Stands in for Jena's {@code BNODE(label)}, which keeps every row that it has seen. */
  static final class LabelledBlankNode extends ExprFunction1 {
    LabelledBlankNode(Expr label) {
      super(label, "bnode");
    }

    @Override
    public NodeValue eval(NodeValue label, FunctionEnv env) {
      if (!label.isString()) {
        throw new ExprEvalException("A blank node's label must be a string");
      }
      return NodeValue.makeNode(((RowEnv) env).blankNode(label.getString()));
    }

    @Override
    public NodeValue eval(NodeValue label) {
      return eval(label, new RowEnv());
    }

    @Override
    public Expr copy(Expr label) {
      return new LabelledBlankNode(label);
    }
  }
}
