package org.geosparqlproxy.backend.http;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Datatype;
import org.apache.jena.sparql.expr.E_Lang;
import org.apache.jena.sparql.expr.E_MD5;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.Dialect.Trait;

/** The query that comes before paging: how many rows there are, and what puts them in one order. */
final class Census {
  private final List<Var> literals;
  private final List<Var> resources;
  private final Var rowCount;
  private final Map<Var, Var> distinctCounts = new LinkedHashMap<>();
  private final Query query;

  Census(Query original) {
    literals = LiteralColumns.of(original);
    resources =
        original.getProjectVars().stream().filter(column -> !literals.contains(column)).toList();
    Query unsorted = Queries.unsliced(original);
    if (unsorted.hasOrderBy()) {
      unsorted.getOrderBy().clear();
    }
    String text = original.serialize();
    rowCount = Queries.fresh(text, "row_count");
    query = Queries.around(original, Queries.subquery(unsorted));
    query.addResultVar(rowCount, query.allocAggregate(new AggCount()));
    for (Var column : resources) {
      Var count = Queries.fresh(text, "distinct" + distinctCounts.size() + "_");
      distinctCounts.put(column, count);
      query.addResultVar(count, query.allocAggregate(new AggCountVarDistinct(new ExprVar(column))));
    }
    query.setLimit(1);
  }

  Query query() {
    return query;
  }

  /** The number of rows before any LIMIT and OFFSET, if the answer gives it. */
  Optional<Long> rows(Binding answer) {
    return Optional.ofNullable(answer.get(rowCount))
        .filter(term -> term.isLiteral() && term.getLiteralLexicalForm().matches("\\d{1,18}"))
        .map(term -> Long.parseLong(term.getLiteralLexicalForm()));
  }

  /** Sort keys on which only equal rows tie: a column with no repeats if there is one, else all. */
  List<Expr> totalOrder(Binding answer, Dialect dialect) {
    List<Expr> keys = new ArrayList<>();
    for (Var column : resources) {
      if (Objects.equals(answer.get(distinctCounts.get(column)), answer.get(rowCount))) {
        return List.of(new ExprVar(column));
      }
      keys.add(new ExprVar(column));
    }
    for (Var column : literals) {
      Expr value = new ExprVar(column);
      // By value, 1 ties with 01; as text, "a"@en ties with "a"@fr.
      Collections.addAll(
          keys, new E_MD5(new E_Str(value)), new E_Lang(value), new E_Datatype(value));
      if (!dialect.has(Trait.LIMITED_SORTING)) {
        keys.add(value); // For blank nodes, whose text only a lenient store gives.
      }
    }
    return keys;
  }
}
