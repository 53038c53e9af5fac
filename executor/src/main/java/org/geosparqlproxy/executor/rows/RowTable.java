package org.geosparqlproxy.executor.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.executor.report.Skipped;
import org.geosparqlproxy.functions.index.SpatialIndex;
import org.jspecify.annotations.Nullable;

/** Rows in memory, as one query sees them. */
public final class RowTable {
  private final List<Binding> rows;
  private final @Nullable Geometries geometries;
  private final Map<List<Var>, HashIndex> hashes = new ConcurrentHashMap<>();

  /**
   * The index on the table's geometry column.
   *
   * @param skipped what could not be indexed
   * @param oneForEachRow whether no two rows differ in the geometry alone, or not at all
   */
  public record Geometries(SpatialIndex index, List<Skipped> skipped, boolean oneForEachRow) {}

  public RowTable(List<Binding> rows, @Nullable Geometries geometries) {
    this.rows = rows;
    this.geometries = geometries;
  }

  public List<Binding> rows() {
    return rows;
  }

  public @Nullable Geometries geometries() {
    return geometries;
  }

  /** The rows by their values in these columns, built once. */
  public HashIndex hashedBy(List<Var> columns) {
    return hashes.computeIfAbsent(columns, key -> new HashIndex(rows, Row.columns(key)));
  }

  /** At least the rows that the keys let through. */
  public RowTable narrowed(Keys keys) {
    List<Binding> kept = new ArrayList<>();
    hashedBy(List.of(keys.variable())).withAny(keys.values(), id -> kept.add(rows.get(id)));
    return kept.size() > rows.size() / 2 ? this : new RowTable(kept, null);
  }
}
