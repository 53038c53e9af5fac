package org.geosparqlproxy.backend.http;

import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;

/**
 * Tells an answer to some other query, whose rows would read as unbound, from the one asked for.
 */
final class Columns {
  private final List<Var> asked;
  private boolean settled;

  Columns(Query query) {
    asked = query.getProjectVars();
    // Stores differ in what * lists, and may invent a column for a query that has none.
    settled = query.isQueryResultStar() || asked.isEmpty();
  }

  /** Takes each row, and judges by the first that binds anything. */
  void check(Binding row) {
    if (settled || row.isEmpty()) {
      return;
    }
    settled = true;
    row.forEach(
        (column, value) -> {
          if (!asked.contains(column)) {
            throw new BackendException(
                Kind.BAD_ANSWER,
                "The store's answer has a column that was not asked for; check that no cache or gateway before the store mixes up answers");
          }
        });
  }
}
