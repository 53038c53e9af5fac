package org.geosparqlproxy.rewriter.entailment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.Table;
import org.apache.jena.sparql.algebra.TableFactory;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.geosparqlproxy.rewriter.syntax.RejectedException;

/**
 * Writes parts of the schema into one query as VALUES blocks, up to a limit. Blank nodes are left
 * out, since their labels mean nothing to the store.
 */
final class Tables {
  private static final int MAX_ROWS = 200_000;

  /** Virtuoso refuses a block of more than 4,094 rows. */
  private static final int BLOCK_ROWS = 2_000;

  private int rows;

  /** Matches if the node is one of the terms. */
  Op oneOf(Node node, Collection<Node> terms) {
    if (!node.isVariable()) {
      return terms.contains(node) ? OpTable.unit() : Ops.NOTHING;
    }
    Var variable = Var.alloc(node);
    List<Binding> bindings = new ArrayList<>();
    for (Node term : Schema.named(terms)) {
      add(bindings, BindingFactory.binding(variable, term));
    }
    return blocks(List.of(variable), bindings);
  }

  /** Matches if the left node is one of the keys, and the right node one of that key's values. */
  Op pairs(Node left, Node right, Set<Node> keys, Function<Node, Set<Node>> values) {
    if (!left.isVariable()) {
      return keys.contains(left) ? oneOf(right, values.apply(left)) : Ops.NOTHING;
    }
    if (!right.isVariable() || right.equals(left)) {
      return oneOf(
          left,
          keys.stream()
              .filter(key -> values.apply(key).contains(right.isVariable() ? key : right))
              .toList());
    }
    Var first = Var.alloc(left);
    Var second = Var.alloc(right);
    List<Binding> bindings = new ArrayList<>();
    for (Node key : Schema.named(keys)) {
      for (Node value : Schema.named(values.apply(key))) {
        add(bindings, BindingFactory.binding(first, key, second, value));
      }
    }
    return blocks(List.of(first, second), bindings);
  }

  private void add(List<Binding> bindings, Binding row) {
    if (++rows > MAX_ROWS) {
      throw new RejectedException(
          RejectedException.Kind.UNSUPPORTED,
          ("With entailment=rdfs this query would carry more than %d rows of the schema. Name the"
                  + " class or predicate in place of a variable, or use entailment=none")
              .formatted(MAX_ROWS));
    }
    bindings.add(row);
  }

  private static Op blocks(List<Var> variables, List<Binding> bindings) {
    List<Op> blocks = new ArrayList<>();
    for (int start = 0; start < bindings.size(); start += BLOCK_ROWS) {
      Table table = TableFactory.create(new ArrayList<>(variables));
      bindings
          .subList(start, Math.min(bindings.size(), start + BLOCK_ROWS))
          .forEach(table::addBinding);
      blocks.add(OpTable.create(table));
    }
    return Ops.union(blocks);
  }
}
