package org.geosparqlproxy.rewriter.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Distinct;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.Group;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Pattern.Service;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Pattern.Values;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.QueryWriter;

/** The queries that a plan's requests are sent as. They have no dataset yet. */
public final class Requests {
  // A parser would also resolve a relative IRI, and remove dot segments.
  private static final java.util.regex.Pattern WRITABLE_IRI =
      java.util.regex.Pattern.compile(
          "(?!.*/\\.\\.?(?:[/?#]|$))(?!file:)[A-Za-z][\\w+.-]*:[^\\x00-\\x20<>\"{}|^`\\\\]*");

  private Requests() {}

  /** The requests in a plan, each once. */
  public static List<Plan.Fetch> in(Plan plan) {
    Set<Plan> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Plan.Fetch> fetches = new ArrayList<>();
    Deque<Plan> open = new ArrayDeque<>(List.of(plan));
    while (!open.isEmpty()) {
      Plan next = open.pop();
      if (seen.add(next)) {
        if (next instanceof Plan.Fetch fetch) {
          fetches.add(fetch);
        }
        for (int i = next.inputs().size() - 1; i >= 0; i--) {
          open.push(next.inputs().get(i));
        }
      }
    }
    return fetches;
  }

  /** The request, with its prefilter. */
  public static Query streamed(Plan.Fetch fetch) {
    return streamed(fetch, fetch.prefilter().get());
  }

  /** The request, with a prefilter in place of its own. */
  public static Query streamed(Plan.Fetch fetch, Optional<Expr> prefilter) {
    return select(Patterns.filter(fetch.pattern(), prefilter.stream().toList()), fetch.vars());
  }

  /**
   * Whether a term from a response means the same when it is sent back. A blank node does not, a
   * store may take two literals for one, and some stores hold IRIs that SPARQL can't write.
   */
  public static boolean isSendable(Node term) {
    return term.isURI() && WRITABLE_IRI.matcher(term.getURI()).matches();
  }

  /** Whether a store can use VALUES for the variable to do less work. */
  public static boolean narrowsBy(Plan.Fetch fetch, Var key) {
    return fetch.pattern().certain().contains(key)
        && Patterns.nodes(fetch.pattern()).stream()
            .noneMatch(
                node -> node instanceof Slice || node instanceof Group || node instanceof Service);
  }

  /** The request for the rows in which the key has one of these values. */
  public static Query narrowed(Plan.Fetch fetch, Var key, List<Node> values) {
    Pattern keys =
        new Values(
            List.of(key),
            values.stream().map(value -> BindingFactory.binding(key, value)).toList());
    return select(startWith(keys, key, fetch.pattern()), fetch.vars());
  }

  /** Puts the values where the store meets them first, so that it looks each one up. */
  private static Pattern startWith(Pattern keys, Var key, Pattern pattern) {
    boolean leftToRight =
        pattern instanceof Filter
            || pattern instanceof LeftJoin
            || pattern instanceof Minus
            || pattern instanceof Extend;
    if (leftToRight
        && pattern instanceof Pattern.Unary unary
        && unary.input().certain().contains(key)) {
      return Patterns.withInput(unary, startWith(keys, key, unary.input()));
    }
    return Patterns.join(keys, pattern);
  }

  /**
   * Whether the request starts from a named thing, or from a name, and so is likely to have few
   * rows.
   */
  public static boolean namesItsSubjects(Plan.Fetch fetch) {
    return Patterns.nodes(fetch.pattern()).stream()
        .anyMatch(
            node ->
                node instanceof Values
                    || (node instanceof Edge edge
                        && (edge.triple().getSubject().isURI()
                            || edge.triple().getObject().isLiteral())));
  }

  /**
   * Several requests as one, whose rows bind the tag to the position of the request that they
   * answer.
   */
  public static Query together(List<Plan.Fetch> fetches, Var tag) {
    List<Pattern> branches = new ArrayList<>();
    for (Plan.Fetch fetch : fetches) {
      branches.add(
          new Extend(
              only(fetch.pattern(), fetch.vars()), tag, NodeValue.makeInteger(branches.size())));
    }
    Pattern all = Patterns.union(branches);
    return select(all, all.vars());
  }

  private static Query select(Pattern pattern, Set<Var> vars) {
    return QueryWriter.forStore(variable -> variable).select(only(pattern, vars));
  }

  static Pattern only(Pattern pattern, Set<Var> vars) {
    if (pattern instanceof Slice slice) {
      return Patterns.withInput(slice, only(slice.input(), vars));
    } else if (pattern instanceof Distinct && pattern.vars().equals(vars)) {
      return pattern;
    }
    return new Project(
        pattern instanceof Project project ? project.input() : pattern, List.copyOf(vars));
  }
}
