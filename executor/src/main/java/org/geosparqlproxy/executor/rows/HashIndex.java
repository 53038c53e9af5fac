package org.geosparqlproxy.executor.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/** Finds the rows of a table that may agree with another row in some columns. Immutable. */
public final class HashIndex {
  private static final int END = -1;

  private final Var[] columns;
  private final Map<Object, Integer> first = new HashMap<>();
  private final int[] next;

  /** The chain of rows that leave a column unbound, and so may agree with any row. */
  private int firstPartial = END;

  HashIndex(List<Binding> rows, Var[] columns) {
    this.columns = columns;
    this.next = new int[rows.size()];
    for (int id = rows.size() - 1; id >= 0; id--) {
      Binding row = rows.get(id);
      if (bindsAll(row)) {
        next[id] = Objects.requireNonNullElse(first.put(Row.key(columns, row), id), END);
      } else {
        next[id] = firstPartial;
        firstPartial = id;
      }
    }
  }

  /** Offers the id of each such row, until the visitor returns false. */
  public void candidates(Binding row, IntPredicate visitor) {
    if (bindsAll(row)) {
      if (follow(first.getOrDefault(Row.key(columns, row), END), visitor)) {
        follow(firstPartial, visitor);
      }
      return;
    }
    int id = 0;
    while (id < next.length && visitor.test(id)) {
      id++;
    }
  }

  /** For an index on one column: offers each row that has one of the values, or none. */
  void withAny(Set<Node> values, IntPredicate visitor) {
    values.forEach(value -> follow(first.getOrDefault(value, END), visitor));
    follow(firstPartial, visitor);
  }

  private boolean follow(int start, IntPredicate visitor) {
    for (int id = start; id != END; id = next[id]) {
      if (!visitor.test(id)) {
        return false;
      }
    }
    return true;
  }

  private boolean bindsAll(Binding row) {
    for (Var column : columns) {
      if (!row.contains(column)) {
        return false;
      }
    }
    return true;
  }
}
