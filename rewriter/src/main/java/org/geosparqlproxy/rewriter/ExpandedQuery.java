package org.geosparqlproxy.rewriter;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.geosparqlproxy.rewriter.QueryOptions.Entailment;
import org.geosparqlproxy.rewriter.QueryOptions.GeometryChoice;
import org.geosparqlproxy.rewriter.QueryOptions.Pushdown;
import org.geosparqlproxy.rewriter.entailment.RdfsExpansion;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.geosparqlproxy.rewriter.expand.DeriveRelations;
import org.geosparqlproxy.rewriter.expand.ExpandRelations;
import org.geosparqlproxy.rewriter.expand.FollowSources;
import org.geosparqlproxy.rewriter.expand.GeometryAccess;
import org.geosparqlproxy.rewriter.expand.SourcePatterns;
import org.geosparqlproxy.rewriter.optimise.InlineDefinitions;
import org.geosparqlproxy.rewriter.optimise.PushFilters;
import org.geosparqlproxy.rewriter.optimise.PushGraph;
import org.geosparqlproxy.rewriter.optimise.SinkVendorCalls;
import org.geosparqlproxy.rewriter.pattern.AlgebraReader;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Closure;
import org.geosparqlproxy.rewriter.pattern.Pattern.Derived;
import org.geosparqlproxy.rewriter.pattern.Pattern.Group;
import org.geosparqlproxy.rewriter.pattern.Pattern.InGraph;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.QueryWriter;
import org.geosparqlproxy.rewriter.pattern.StoreAbilities;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.geosparqlproxy.rewriter.plan.Planner;
import org.geosparqlproxy.rewriter.syntax.FreshVars;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.geosparqlproxy.rewriter.syntax.SpatialAggregator;
import org.geosparqlproxy.rules.GeometrySource;
import org.geosparqlproxy.rules.TopologyRules;

/**
 * A query after geometry sources, entailment and the rules, ready to be printed or planned. It is
 * the executor's way in, not part of the library's interface. For one thread at a time.
 */
public final class ExpandedQuery {
  /** Each operator in a chain adds to the stack that a row passes through. */
  private static final int MOST_CHAINED = 250;

  private final Query query;
  private final QueryOptions options;
  private final Schema schema;
  private final FreshVars fresh;
  private final SourcePatterns sources;
  private final Pattern pattern;
  private final boolean changed;

  /**
   * Expands a parsed query. The schema counts only with RDFS entailment.
   *
   * @throws RejectedException if no rewriting gives the right answer
   */
  public ExpandedQuery(
      Query query, QueryOptions options, Schema schema, List<GeometrySource> sources) {
    this.query = query;
    this.options = options;
    this.schema = schema;
    this.fresh = new FreshVars(query);
    this.sources = new SourcePatterns(sources, fresh);

    Pattern written = QueryForms.pattern(query, new AlgebraReader(fresh, alternative -> entails()));
    Pattern expanded = written;
    if (options.rewrite() && !sources.isEmpty()) {
      expanded = new FollowSources(this.sources).apply(expanded, QueryForms.resultVars(query));
    }
    if (entails()) {
      expanded = entail(expanded);
    }
    if (options.rewrite()) {
      expanded = new DeriveRelations(TopologyRules.standard(), fresh).apply(expanded);
    }
    this.pattern = expanded;
    this.changed = !expanded.equals(written);
  }

  private boolean entails() {
    return options.entailment() == Entailment.RDFS;
  }

  private Pattern entail(Pattern stated) {
    Op before = Algebra.compile(QueryWriter.plain().select(stated));
    Set<Node> derived = options.rewrite() ? TopologyRules.standard().predicates() : Set.of();
    Op after = new RdfsExpansion(schema, fresh, derived).apply(before);
    return after.equals(before)
        ? stated
        : new AlgebraReader(fresh, alternative -> false).read(after);
  }

  /** Whether a store with no GeoSPARQL would give the query as written a different answer. */
  public boolean needsProxy() {
    return changed
        || Patterns.anyExpr(pattern, Exprs::isGeoCall)
        || Patterns.nodes(pattern).stream()
            .anyMatch(
                node ->
                    node instanceof Group group
                        && group.aggregates().stream()
                            .anyMatch(each -> each.aggregator() instanceof SpatialAggregator));
  }

  /** One standard query with the rules expanded. */
  public Query rewritten() {
    return changed
        ? QueryForms.like(query, relations(StoreAbilities.PLAIN, Set.of()).literally(pattern))
        : query;
  }

  /** Whether {@link #rewritten} keeps a repeated topological step, as SPARQL can't write it out. */
  public boolean hasClosure() {
    return Patterns.nodes(pattern).stream().anyMatch(Closure.class::isInstance);
  }

  /**
   * The properties that the rules would look for. A plan is leaner for each that the store lacks.
   */
  public Set<Node> ruleProperties() {
    GeometryAccess access = access(Set.of());
    Set<Node> properties = new LinkedHashSet<>();
    for (Pattern node : Patterns.nodes(pattern)) {
      if (node instanceof Derived derived) {
        properties.addAll(access.properties(derived.rule()));
      }
    }
    return properties;
  }

  /** What its GRAPH clauses name. */
  public Set<Node> graphs() {
    return Patterns.nodes(pattern).stream()
        .flatMap(node -> node instanceof InGraph graph ? Stream.of(graph.graph()) : Stream.empty())
        .collect(Collectors.toSet());
  }

  /**
   * Plans the query's solutions.
   *
   * @param computesValues whether the values that the store computes come back unaltered
   * @param storeFunctions the {@code geof:} functions that the store may get in a FILTER
   * @param absent those of {@link #ruleProperties} that the store is known not to hold
   * @param lateLabels whether labels are looked up after a spatial test, at a request's cost
   */
  public Plan plan(
      boolean computesValues, Set<String> storeFunctions, Set<Node> absent, boolean lateLabels) {
    if (Patterns.height(pattern) > MOST_CHAINED) {
      throw RejectedException.tooLong();
    }
    StoreAbilities store =
        new StoreAbilities(options.pushdown() == Pushdown.PATTERNS, computesValues, storeFunctions);
    Pattern step = query.isAskType() ? new Slice(pattern, 0, 1, List.of()) : pattern;
    step = InlineDefinitions.apply(step);
    step = new PushFilters(store).apply(step);
    step = new SinkVendorCalls(store).apply(step);
    step = relations(store, absent).restricted(step);
    step = new PushGraph(store, fresh).apply(step);
    return Planner.plan(step, QueryForms.resultVars(query), store, fresh, lateLabels);
  }

  private ExpandRelations relations(StoreAbilities store, Set<Node> absent) {
    return new ExpandRelations(access(absent), store, fresh);
  }

  private GeometryAccess access(Set<Node> absent) {
    return new GeometryAccess(
        sources,
        entails() ? schema::subPropertiesOf : Set::of,
        options.geometry() == GeometryChoice.ANY,
        absent,
        fresh);
  }
}
