package org.geosparqlproxy.backend.http;

import org.apache.jena.query.Query;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementSubQuery;

/** Builds queries around a caller's query, which is shared and never changed. */
final class Queries {
  private Queries() {}

  /** The query as a SELECT of its own variables, which can be changed freely at its top level. */
  static Query copy(Query query) {
    Query copy = body(query);
    takeHeader(copy, query);
    return copy;
  }

  /** A copy with no LIMIT and no OFFSET. */
  static Query unsliced(Query query) {
    Query copy = copy(query);
    copy.setLimit(Query.NOLIMIT);
    copy.setOffset(Query.NOLIMIT);
    return copy;
  }

  /** A SELECT with the query's prefixes and dataset, and as yet no variables. */
  static Query around(Query query, Element pattern) {
    Query outer = new Query();
    outer.setQuerySelectType();
    takeHeader(outer, query);
    outer.setQueryPattern(group(pattern));
    return outer;
  }

  /** A SELECT that gives the query's rows, with the query as a subquery. */
  static Query around(Query query) {
    Query outer = around(query, subquery(query));
    query.getProjectVars().forEach(outer::addResultVar);
    outer.setQueryResultStar(query.getProjectVars().isEmpty());
    return outer;
  }

  static Element subquery(Query query) {
    return new ElementSubQuery(body(query));
  }

  static ElementGroup group(Element element) {
    ElementGroup group = new ElementGroup();
    group.addElement(element);
    return group;
  }

  /** A variable that occurs nowhere in the query's text. */
  static Var fresh(String queryText, String hint) {
    String name = hint;
    for (int n = 1; queryText.contains("?" + name); n++) {
      name = hint + n;
    }
    return Var.alloc(name);
  }

  private static void takeHeader(Query target, Query source) {
    target.setPrefixMapping(
        PrefixMapping.Factory.create().setNsPrefixes(source.getPrefixMapping()));
    if (source.explicitlySetBaseURI()) {
      target.setBaseURI(source.getBaseURI());
    }
    source.getGraphURIs().forEach(target::addGraphURI);
    source.getNamedGraphURIs().forEach(target::addNamedGraphURI);
  }

  private static Query body(Query query) {
    Query body = new Query();
    body.setQuerySelectType();
    body.setQueryPattern(
        query.getQueryPattern() == null ? new ElementGroup() : query.getQueryPattern());
    if (query.isSelectType()) {
      body.getProject().addAll(query.getProject());
      body.setQueryResultStar(query.getProject().isEmpty());
    }
    body.setDistinct(query.isDistinct());
    body.setReduced(query.isReduced());
    body.getGroupBy().addAll(query.getGroupBy());
    body.getAggregators().addAll(query.getAggregators());
    query.getHavingExprs().forEach(body::addHavingCondition);
    if (query.hasOrderBy()) {
      query.getOrderBy().forEach(body::addOrderBy);
    }
    body.setLimit(query.getLimit());
    body.setOffset(query.getOffset());
    if (query.hasValues()) {
      body.setValuesDataBlock(query.getValuesVariables(), query.getValuesData());
    }
    return body;
  }
}
