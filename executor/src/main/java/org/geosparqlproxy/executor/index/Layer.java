package org.geosparqlproxy.executor.index;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.eval.Observed;
import org.geosparqlproxy.executor.eval.Shapes;
import org.geosparqlproxy.executor.rows.Row;
import org.geosparqlproxy.executor.rows.RowTable;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.index.SpatialIndex;
import org.jspecify.annotations.Nullable;

/** The rows of one response, with their geometries parsed and indexed. Immutable. */
public final class Layer {
  private final @Nullable Node[] values;
  private final int width;
  private final int size;
  private final long bytes;
  private final boolean hasBlankNodes;
  private final RowTable.@Nullable Geometries geometries;

  private Layer(Builder builder, RowTable.@Nullable Geometries geometries) {
    this.width = builder.columns.length;
    this.size = builder.size;
    this.values = Arrays.copyOf(builder.values, size * width);
    this.bytes = 256 + builder.termBytes + (geometries == null ? 0 : geometries.index().weight());
    this.hasBlankNodes = builder.hasBlankNodes;
    this.geometries = geometries;
  }

  public int size() {
    return size;
  }

  /** Its estimated heap. */
  public long bytes() {
    return bytes;
  }

  public boolean hasBlankNodes() {
    return hasBlankNodes;
  }

  /** The rows, under a query's own names for the columns. */
  public RowTable table(Collection<Var> names) {
    Var[] columns = Row.columns(names);
    List<Binding> rows =
        new AbstractList<>() {
          @Override
          public Binding get(int id) {
            return new Row(columns, values, Objects.checkIndex(id, size) * width);
          }

          @Override
          public int size() {
            return size;
          }
        };
    return new RowTable(rows, geometries);
  }

  /** Collects a response. For one thread at a time. */
  public static final class Builder {
    private static final long POINT_BYTES = 64;

    private final Var[] columns;
    private final @Nullable Var geometry;
    private final Shapes shapes;
    private final SpatialIndex.Builder index = SpatialIndex.builder();
    private final Observed observed = new Observed();
    private @Nullable Node[] values = new Node[16];
    private int size;
    private long termBytes;
    private boolean hasBlankNodes;

    /** Makes a builder that indexes the geometry column, if there is one. */
    public Builder(Collection<Var> columns, @Nullable Var geometry, Shapes shapes) {
      this.columns = Row.columns(columns);
      this.geometry = geometry;
      this.shapes = shapes;
    }

    /** Adds a row, and returns about the bytes that it takes. */
    public long add(Binding row) {
      Cancellation.check();
      if (values.length < (size + 1) * columns.length) {
        values = Arrays.copyOf(values, 2 * (size + 1) * columns.length);
      }
      long bytes = 0;
      for (int i = 0; i < columns.length; i++) {
        Node term = row.get(columns[i]);
        values[size * columns.length + i] = term;
        bytes += 4 + Holding.bytesOf(term);
        hasBlankNodes |= term != null && term.isBlank();
      }
      size++;
      termBytes += bytes;
      return geometry == null ? bytes : bytes + index(row.get(geometry));
    }

    private long index(@Nullable Node literal) {
      Shape shape = null;
      try {
        shape = literal == null ? null : shapes.read(literal);
      } catch (GeometryException e) {
        observed.skip(e, literal);
      }
      index.add(shape);
      return indexBytes(shape);
    }

    /** About what a shape adds to a spatial index, which keeps only the numbers of a point. */
    public static long indexBytes(@Nullable Shape shape) {
      return shape == null || shape.geometry().getNumPoints() < 2 ? POINT_BYTES : shape.weight();
    }

    public Layer build() {
      return new Layer(
          this,
          geometry == null
              ? null
              : new RowTable.Geometries(index.build(), observed.skipped(), oneGeometryEach()));
    }

    private boolean oneGeometryEach() {
      Var[] others =
          Arrays.stream(columns).filter(column -> !column.equals(geometry)).toArray(Var[]::new);
      // Only the ends of a relation ask, and they have a node and perhaps a graph.
      if (others.length > 2) {
        return false;
      }
      Set<Object> seen = new HashSet<>(2 * size);
      return IntStream.range(0, size)
          .allMatch(id -> seen.add(Row.key(others, new Row(columns, values, id * columns.length))));
    }
  }
}
