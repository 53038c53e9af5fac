package org.geosparqlproxy.rewriter.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Now;
import org.apache.jena.sparql.expr.Unstable;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Distinct;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Pattern.Service;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Pattern.Union;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.QueryWriter;

/**
 * A request as the index keeps it: with its variables named by position, so that requests that
 * differ only in their names share a layer. Immutable.
 */
public final class LayerForm {
  private final Pattern pattern;
  private final List<Var> wanted;

  private LayerForm(Plan.Fetch fetch) {
    this.pattern = Requests.only(fetch.pattern(), fetch.vars());
    this.wanted = List.copyOf(fetch.vars());
  }

  /** Empty if the request is a window on rows, or they are not the store's own. */
  public static Optional<LayerForm> of(Plan.Fetch fetch) {
    for (Pattern node : Patterns.nodes(fetch.pattern())) {
      if (node instanceof Service || node instanceof Slice) {
        return Optional.empty();
      }
    }
    return Patterns.anyExpr(
            fetch.pattern(), part -> part instanceof Unstable || part instanceof E_Now)
        ? Optional.empty()
        : Optional.of(new LayerForm(fetch));
  }

  /** Equal for two forms only if their queries are. */
  public Object identity() {
    List<Object> outline = new ArrayList<>();
    // Writing and printing the query would be a tenth of a look-up's time.
    return outline(pattern, names(), outline) ? outline : query().toString();
  }

  /** A new query, with no dataset yet. */
  public Query query() {
    return QueryWriter.forStore(names()).select(pattern);
  }

  /** The query's name for each of the request's variables, in their order. */
  public List<Var> columns() {
    return wanted.stream().map(this::column).toList();
  }

  /** The query's name for one of the request's variables. */
  public Var column(Var variable) {
    return numbered(wanted.indexOf(variable));
  }

  private UnaryOperator<Var> names() {
    Map<Var, Var> names = new HashMap<>();
    wanted.forEach(variable -> names.put(variable, numbered(names.size())));
    return variable -> names.computeIfAbsent(variable, key -> numbered(names.size()));
  }

  private static Var numbered(int position) {
    return Var.alloc("v" + position);
  }

  /** Lists the tree's nodes and terms. False if it holds more than triples and their groups. */
  private static boolean outline(Pattern node, UnaryOperator<Var> rename, List<Object> out) {
    if (node instanceof Edge edge && edge.triple().isTriple()) {
      Triple triple = edge.triple().asTriple();
      for (Node term : List.of(triple.getSubject(), triple.getPredicate(), triple.getObject())) {
        out.add(term instanceof Var variable ? rename.apply(variable) : term);
      }
      return true;
    } else if (node instanceof Project project) {
      out.add(project.columns().stream().map(rename).toList());
    } else if (!(node instanceof Join || node instanceof Union || node instanceof Distinct)) {
      return false;
    }
    out.add(node.getClass());
    out.add(node.inputs().size());
    for (Pattern input : node.inputs()) {
      if (!outline(input, rename, out)) {
        return false;
      }
    }
    return true;
  }
}
