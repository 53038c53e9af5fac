package org.geosparqlproxy.rewriter;

import java.util.List;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.geosparqlproxy.rewriter.syntax.SparqlParser;
import org.geosparqlproxy.rewriter.syntax.SyntaxRules;

/**
 * Expands the topological predicates of a GeoSPARQL query into triple patterns and {@code geof:}
 * calls. Does no I/O; safe to share between threads.
 */
public final class Rewriter {
  private final SparqlParser parser = new SparqlParser(SyntaxRules.DEFAULTS);

  public Rewriter() {}

  /** {@link #rewrite(String, QueryOptions)} with the default options. */
  public String rewrite(String query) {
    return rewrite(query, QueryOptions.DEFAULTS);
  }

  /**
   * The same query for an engine that has the {@code geof:} functions but not the rules. RDFS
   * entailment, if asked for, uses the built-in vocabularies alone.
   *
   * @throws RejectedException if the query is malformed, or misuses a {@code geof:} function
   */
  public String rewrite(String query, QueryOptions options) {
    return new ExpandedQuery(parser.query(query), options, Schema.builtIn(), List.of())
        .rewritten()
        .toString();
  }
}
