package org.geosparqlproxy.rewriter.pattern;

import java.util.Set;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_IRI;
import org.apache.jena.sparql.expr.E_Now;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.Unstable;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.vocabulary.XSD;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.rewriter.pattern.Pattern.Closure;
import org.geosparqlproxy.rewriter.pattern.Pattern.Derived;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.Group;
import org.geosparqlproxy.rewriter.pattern.Pattern.InGraph;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Pattern.Service;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Pattern.Values;
import org.geosparqlproxy.rewriter.syntax.SpatialAggregator;

/**
 * What a store may be sent.
 *
 * @param patternsOnly nothing but triple patterns and paths
 * @param computesValues whether the values that it computes come back unaltered
 * @param functions the IRIs of the {@code geof:} functions that it may get in a FILTER
 */
public record StoreAbilities(boolean patternsOnly, boolean computesValues, Set<String> functions) {
  /** A store that knows SPARQL 1.1 and nothing of geometry. */
  public static final StoreAbilities PLAIN = new StoreAbilities(false, true, Set.of());

  /** Whether the store can answer the whole pattern. */
  public boolean answers(Pattern pattern) {
    Cancellation.check();
    if (pattern instanceof Edge) {
      return true;
    } else if (pattern instanceof Derived
        || pattern instanceof Closure
        || isSubqueryInAnyGraph(pattern)) {
      return false;
    }
    boolean itself =
        pattern instanceof Join
            || pattern instanceof InGraph
            || pattern instanceof Service
            || (!patternsOnly && runs(pattern));
    return itself && pattern.inputs().stream().allMatch(this::answers);
  }

  /** Stores disagree on what that means, and Virtuoso gives an empty row for it. */
  private static boolean isSubqueryInAnyGraph(Pattern pattern) {
    return pattern instanceof InGraph graph
        && graph.graph().isVariable()
        && Patterns.nodes(graph.input()).stream().anyMatch(Patterns::isSubquery);
  }

  /** Whether the store can evaluate the condition of a FILTER. */
  public boolean filters(Expr condition) {
    return !patternsOnly && evaluates(condition, functions);
  }

  private boolean runs(Pattern node) {
    if (node instanceof Filter filter
        && filter.input().equals(Patterns.UNIT)
        && filter.conditions().stream().anyMatch(Exprs::hasExists)) {
      return false; // Virtuoso ignores an EXISTS that stands alone in its group
    } else if (node instanceof Filter || node instanceof LeftJoin) {
      return node.exprs().stream().allMatch(this::filters);
    } else if (node instanceof Values values) {
      // Some stores fail on a geometry in a query.
      return values.rows().stream()
          .noneMatch(
              row ->
                  values.columns().stream()
                      .map(row::get)
                      .anyMatch(value -> value != null && Literals.isGeometry(value)));
    } else if (node instanceof Minus minus) {
      return minus.graphs().isEmpty();
    } else if (node instanceof Slice slice) {
      return slice.partition().isEmpty();
    } else if (node instanceof Group group
        && group.aggregates().stream()
            .anyMatch(each -> !computesValues || each.aggregator() instanceof SpatialAggregator)) {
      return false;
    } else if (node instanceof Extend extend
        && !computesValues
        && !Exprs.any(extend.value(), StoreAbilities::onlyStoreKnows)) {
      return false;
    }
    return node.exprs().stream().allMatch(expr -> evaluates(expr, Set.of()));
  }

  private boolean evaluates(Expr expr, Set<String> geoFunctions) {
    boolean callsGeo = Exprs.hasGeoCall(expr);
    boolean vendor = Exprs.any(expr, StoreAbilities::onlyStoreKnows);
    return !Exprs.any(
        expr,
        part -> {
          if (part instanceof Exists exists) {
            return !answers(exists.pattern());
          } else if (Exprs.isGeoCall(part)) {
            return !geoFunctions.contains(part.getFunction().getFunctionIRI());
          }
          // These would differ between two requests, be kept by the index, or need the query's
          // BASE.
          return !vendor
              && (part instanceof Unstable
                  || part instanceof E_Now
                  || (part instanceof E_IRI iri && iri.getParserBase() != null)
                  || (!callsGeo
                      && part.isConstant()
                      && Literals.isGeometry(part.getConstant().asNode())));
        });
  }

  /** Whether this is a call of a function that is neither SPARQL's, XPath's nor GeoSPARQL's. */
  public static boolean onlyStoreKnows(Expr expr) {
    if (!(expr instanceof E_Function call) || Exprs.isGeoCall(call)) {
      return false;
    }
    String iri = call.getFunctionIRI();
    boolean standard =
        iri.startsWith(XSD.NS) || iri.startsWith("http://www.w3.org/2005/xpath-functions");
    return !standard || !FunctionRegistry.get().isRegistered(iri);
  }
}
