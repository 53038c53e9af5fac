package org.geosparqlproxy.backend.http;

import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;

/**
 * RDF Thrift is the fastest format, but nothing in it marks the end: cut after any row, it is still
 * well-formed. So the query asks for one more row, after all the others, and the answer is whole
 * only if that row is its last.
 */
final class EndMark {
  private final Var mark;
  private final Query query;
  private boolean lastWasMark;

  EndMark(Query original) {
    mark = Queries.fresh(original.serialize(), "end_of_rows");
    ElementUnion rowsThenMark = new ElementUnion();
    rowsThenMark.addElement(Queries.subquery(original));
    rowsThenMark.addElement(Queries.group(new ElementBind(mark, NodeValue.TRUE)));
    query = Queries.around(original, rowsThenMark);
    original.getProjectVars().forEach(query::addResultVar);
    query.addResultVar(mark);
  }

  Query query() {
    return query;
  }

  /** Takes note of each row, in order, and tells whether it belongs to the answer. */
  boolean isAnswer(Binding row) {
    lastWasMark = row.contains(mark);
    return !lastWasMark;
  }

  void requireSeen() {
    if (!lastWasMark) {
      throw new BackendException(Kind.CUT_ANSWER, "The store's answer stops before its last row");
    }
  }
}
