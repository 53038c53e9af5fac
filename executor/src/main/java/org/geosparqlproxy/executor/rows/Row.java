package org.geosparqlproxy.executor.rows;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.jspecify.annotations.Nullable;

/** A row whose values are a stretch of an array, so that a table needs no object for each. */
public final class Row extends BindingBase {
  private static final Object UNBOUND = new Object();

  private final Var[] columns;
  private final @Nullable Node[] values;
  private final int start;

  public Row(Var[] columns, @Nullable Node[] values, int start) {
    super(null);
    this.columns = columns;
    this.values = values;
    this.start = start;
  }

  public static Var[] columns(Collection<Var> variables) {
    return variables.toArray(Var[]::new);
  }

  /** The columns, each from the first row if that binds it, or else from the second. */
  public static Row merge(Var[] columns, Binding first, @Nullable Binding second) {
    @Nullable Node[] values = new Node[columns.length];
    for (int i = 0; i < columns.length; i++) {
      Node value = first.get(columns[i]);
      values[i] = value != null || second == null ? value : second.get(columns[i]);
    }
    return new Row(columns, values, 0);
  }

  /** A hash key that is equal for rows with the same terms in these columns. */
  public static Object key(Var[] columns, Binding row) {
    if (columns.length == 1) {
      return Objects.requireNonNullElse(row.get(columns[0]), UNBOUND);
    }
    return new Key(merge(columns, row, null).values);
  }

  private static final class Key {
    private final @Nullable Node[] terms;
    private final int hash;

    Key(@Nullable Node[] terms) {
      this.terms = terms;
      // IRIs that differ in a final number collide under the usual factor of 31.
      int mixed = 0;
      for (Node term : terms) {
        mixed = (mixed + Objects.hashCode(term)) * 0x9E3779B1;
      }
      this.hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(terms, key.terms);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  @Override
  protected @Nullable Node get1(Var variable) {
    String name = variable.getName();
    for (int i = 0; i < columns.length; i++) {
      if (columns[i].getName().equals(name)) {
        return values[start + i];
      }
    }
    return null;
  }

  @Override
  protected void forEach1(BiConsumer<Var, Node> action) {
    for (int i = 0; i < columns.length; i++) {
      Node value = values[start + i];
      if (value != null) {
        action.accept(columns[i], value);
      }
    }
  }

  @Override
  protected Iterator<Var> vars1() {
    return Iter.filter(Arrays.asList(columns).iterator(), this::contains1);
  }

  @Override
  protected int size1() {
    return (int) Iter.count(vars1());
  }

  @Override
  protected boolean isEmpty1() {
    return !vars1().hasNext();
  }

  @Override
  protected boolean contains1(Var variable) {
    return get1(variable) != null;
  }

  @Override
  protected Binding detachWithNewParent(Binding parent) {
    return this;
  }
}
