package org.geosparqlproxy.backend.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/** Gathers rows or triples into batches of bounded size. Not thread-safe. */
public final class Batcher<T> {
  private static final int MAX_ITEMS = 2000;
  private static final long MAX_CHARS = 1 << 20;

  private final ToLongFunction<T> size;
  private List<List<T>> full = new ArrayList<>();
  private List<T> open = new ArrayList<>();
  private long openChars;

  private Batcher(ToLongFunction<T> size) {
    this.size = size;
  }

  public static Batcher<Binding> ofRows() {
    long[] sum = new long[1];
    BiConsumer<Var, Node> count = (variable, term) -> sum[0] += chars(term);
    return new Batcher<>(
        row -> {
          sum[0] = 0;
          row.forEach(count);
          return sum[0];
        });
  }

  public static Batcher<Triple> ofTriples() {
    return new Batcher<>(triple -> chars(triple.getSubject()) + chars(triple.getObject()));
  }

  public void add(T item) {
    open.add(item);
    openChars += size.applyAsLong(item);
    if (open.size() >= MAX_ITEMS || openChars >= MAX_CHARS) {
      closeBatch();
    }
  }

  public boolean hasFullBatch() {
    return !full.isEmpty();
  }

  /** Removes the batches that are full. */
  public List<List<T>> takeFull() {
    if (full.isEmpty()) {
      return List.of();
    }
    List<List<T>> taken = full;
    full = new ArrayList<>();
    return taken;
  }

  /** Removes everything. No batch is empty. */
  public List<List<T>> takeAll() {
    if (!open.isEmpty()) {
      closeBatch();
    }
    return takeFull();
  }

  private void closeBatch() {
    full.add(open);
    open = new ArrayList<>();
    openChars = 0;
  }

  private static long chars(Node term) {
    if (term.isLiteral()) {
      return term.getLiteralLexicalForm().length();
    }
    return term.isURI() ? term.getURI().length() : 0;
  }
}
