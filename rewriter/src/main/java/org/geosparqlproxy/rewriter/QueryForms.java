package org.geosparqlproxy.rewriter;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.rewriter.pattern.AlgebraReader;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Distinct;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.QueryWriter;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rules.Geo;

/** What the four query forms put around a pattern. */
final class QueryForms {
  private QueryForms() {}

  /** The query's solutions, with its modifiers. */
  static Pattern pattern(Query query, AlgebraReader reader) {
    Pattern pattern = reader.read(Algebra.compile(query));
    return query.isSelectType() ? projected(pattern, query.getProjectVars()) : pattern;
  }

  /** Writes {@code *} out, so that no later variable leaks into it. */
  private static Pattern projected(Pattern pattern, List<Var> columns) {
    if (pattern instanceof Slice slice) {
      return Patterns.withInput(slice, projected(slice.input(), columns));
    }
    boolean done =
        (pattern instanceof Project || pattern instanceof Distinct)
            && List.copyOf(pattern.vars()).equals(columns);
    if (!done
        && pattern instanceof Distinct distinct
        && distinct.input() instanceof Project project
        && columns.containsAll(project.columns())) {
      return new Distinct(new Project(project.input(), columns));
    }
    return done ? pattern : new Project(pattern, columns);
  }

  /** The variables that the answer is made from. */
  static Set<Var> resultVars(Query query) {
    if (query.isConstructType()) {
      return Vars.all(
          query.getConstructTemplate().getTriples(), (Triple triple) -> Vars.of(triple));
    }
    return query.isAskType() ? Set.of() : new LinkedHashSet<>(query.getProjectVars());
  }

  /** A query of the same form, dataset and prefixes over another pattern. */
  static Query like(Query original, Pattern pattern) {
    Query query = original.isSelectType() ? QueryWriter.plain().select(pattern) : new Query();
    if (original.isAskType()) {
      query.setQueryAskType();
    } else if (original.isConstructType()) {
      query.setQueryConstructType();
      query.setConstructTemplate(original.getConstructTemplate());
    } else if (original.isDescribeType()) {
      query.setQueryDescribeType();
      original.getProjectVars().forEach(query::addResultVar);
      original.getResultURIs().forEach(query::addDescribeNode);
    }
    if (!original.isSelectType()) {
      query.setSyntax(Syntax.syntaxSPARQL_11);
      query.setQueryPattern(QueryWriter.plain().group(pattern));
    }
    query
        .getPrefixMapping()
        .setNsPrefix("geo", Geo.NAMESPACE)
        .setNsPrefix("geof", GeoFunctions.NAMESPACE)
        .setNsPrefixes(original.getPrefixMapping());
    if (original.explicitlySetBaseURI()) {
      query.setBaseURI(original.getBaseURI());
    }
    original.getGraphURIs().forEach(query::addGraphURI);
    original.getNamedGraphURIs().forEach(query::addNamedGraphURI);
    return query;
  }
}
