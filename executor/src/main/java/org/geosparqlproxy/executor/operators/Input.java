package org.geosparqlproxy.executor.operators;

import java.util.List;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.executor.rows.Batches;
import org.geosparqlproxy.executor.rows.RowTable;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/** An operator's input: its rows, and their table if they are in memory already. */
record Input(@Nullable RowTable table, Flux<List<Binding>> rows) {
  static Input of(RowTable table) {
    return new Input(table, Batches.of(table.rows()));
  }

  static Input of(List<Binding> rows) {
    return of(new RowTable(rows, null));
  }

  static Input streaming(Flux<List<Binding>> rows) {
    return new Input(null, rows);
  }
}
