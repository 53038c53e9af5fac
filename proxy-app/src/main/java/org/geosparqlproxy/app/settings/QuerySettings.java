package org.geosparqlproxy.app.settings;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.geosparqlproxy.rewriter.QueryOptions.Entailment;
import org.geosparqlproxy.rewriter.QueryOptions.GeometryChoice;
import org.geosparqlproxy.rewriter.QueryOptions.Pushdown;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How queries are read. A request parameter of the same name overrides each of the first four.
 *
 * @param rewrite Whether topological predicates such as geo:sfWithin are derived from geometries.
 * @param entailment With rdfs, subclasses and subproperties match too; with none, they do not.
 * @param geometry With default, a feature stands for its default geometry; with any, one that has
 *     none stands for its geo:hasGeometry values.
 * @param pushdown With all, the store gets the largest pieces that it can answer; with patterns,
 *     only triple patterns and paths.
 * @param prefixes Prefixes that queries may use without declaring them, as a map from prefix to
 *     namespace. Unset, there are none.
 * @param allowedTargets The URLs that SERVICE and LOAD may name; one that ends in a slash allows
 *     all below it. Unset, both are refused.
 * @param forwardUnparsable Whether a query that is not SPARQL 1.1 goes to the store as it is. The
 *     proxy cannot fully check such a query: read docs/security.md first.
 * @param schemaMaxAge How long the store's classes and properties are remembered for entailment.
 */
public record QuerySettings(
    @DefaultValue("true") boolean rewrite,
    @DefaultValue("none") Entailment entailment,
    @DefaultValue("default") GeometryChoice geometry,
    @DefaultValue("all") Pushdown pushdown,
    @DefaultValue Map<String, String> prefixes,
    @DefaultValue List<String> allowedTargets,
    @DefaultValue("false") boolean forwardUnparsable,
    @DefaultValue("10m") Duration schemaMaxAge) {

  public QuerySettings {
    Checks.require(!schemaMaxAge.isNegative(), "proxy.query.schema-max-age must not be negative.");
  }

  /** The options of a request that names none. */
  public QueryOptions options() {
    return new QueryOptions(rewrite, entailment, geometry, pushdown);
  }
}
