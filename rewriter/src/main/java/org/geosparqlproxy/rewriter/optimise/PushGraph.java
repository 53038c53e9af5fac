package org.geosparqlproxy.rewriter.optimise;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.geosparqlproxy.rewriter.pattern.Aggregate;
import org.geosparqlproxy.rewriter.pattern.Components;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Closure;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.Group;
import org.geosparqlproxy.rewriter.pattern.Pattern.InGraph;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Pattern.Service;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Pattern.Union;
import org.geosparqlproxy.rewriter.pattern.Pattern.Values;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.StoreAbilities;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.syntax.FreshVars;

/**
 * Moves GRAPH down to the parts that the store answers. With a variable graph, each operator above
 * them then keeps the graphs apart by that variable. A row that leaves it unbound holds in every
 * graph.
 */
public final class PushGraph {
  private final StoreAbilities store;
  private final FreshVars fresh;

  public PushGraph(StoreAbilities store, FreshVars fresh) {
    this.store = store;
    this.fresh = fresh;
  }

  public Pattern apply(Pattern pattern) {
    return Patterns.rewrite(
        pattern,
        node -> node instanceof InGraph graph && !store.answers(graph) ? dissolve(graph) : node);
  }

  private Pattern dissolve(InGraph graph) {
    if (!(graph.graph() instanceof Var name)) {
      Pattern pushed = push(graph.input(), graph.graph());
      return needsTriples(graph.input())
          ? pushed
          : Patterns.join(pushed, new InGraph(graph.graph(), Patterns.UNIT));
    }
    boolean clashes =
        Patterns.nodes(graph.input()).stream()
            .anyMatch(node -> Patterns.mentioned(node).contains(name));
    if (!clashes) {
      return anchored(graph.input(), name);
    }
    // Inside, the name is a variable like any other; it meets the graph's name only afterwards.
    Var hidden = fresh.next("graph");
    Pattern names = new Extend(new InGraph(hidden, Patterns.UNIT), name, new ExprVar(hidden));
    return new Project(
        Patterns.join(push(graph.input(), hidden), names), List.copyOf(graph.vars()));
  }

  /** Whether the pattern has no rows in a graph that does not exist. */
  private static boolean needsTriples(Pattern pattern) {
    if (pattern instanceof Join join) {
      return join.parts().stream().anyMatch(PushGraph::needsTriples);
    } else if (pattern instanceof Union union) {
      return union.branches().stream().allMatch(PushGraph::needsTriples);
    } else if (pattern instanceof Pattern.Unary unary) {
      return !(pattern instanceof InGraph
              || (pattern instanceof Group group && group.keys().isEmpty()))
          && needsTriples(unary.input());
    }
    return pattern instanceof Edge || pattern instanceof Closure || Patterns.isNothing(pattern);
  }

  /** Pushed, with the graph's variable bound in every row. */
  private Pattern anchored(Pattern pattern, Node graph) {
    Pattern pushed = push(pattern, graph);
    return !graph.isVariable() || pushed.certain().contains(graph)
        ? pushed
        : Patterns.join(pushed, new InGraph(graph, Patterns.UNIT));
  }

  private Pattern push(Pattern pattern, Node graph) {
    List<Var> name = List.copyOf(Vars.of(graph));
    if (pattern instanceof InGraph
        || pattern instanceof Values
        || pattern instanceof Service
        || pattern.equals(Patterns.UNIT)) {
      return pattern;
    } else if (store.answers(new InGraph(graph, pattern))) {
      return new InGraph(graph, pattern);
    } else if (pattern instanceof Join join) {
      return Patterns.join(
          Components.pieces(join.parts(), part -> store.answers(new InGraph(graph, part)), Set.of())
              .stream()
              .map(piece -> push(piece, graph))
              .toList());
    } else if (pattern instanceof Union) {
      return pattern.map(branch -> push(branch, graph), expr -> expr);
    } else if (pattern instanceof Closure closure) {
      return new Closure(
          closure.subject(),
          closure.object(),
          closure.path(),
          closure.from(),
          closure.to(),
          anchored(closure.step(), graph),
          and(closure.partition(), name));
    }
    Pattern.Unary unary = (Pattern.Unary) pattern;

    boolean rowByRow =
        (pattern instanceof Filter || pattern instanceof Extend)
            && pattern.exprs().stream().noneMatch(Exprs::hasExists);
    return name.isEmpty() || rowByRow
        ? Patterns.mapNested(pattern, input -> push(input, graph))
        : perGraph(unary, anchored(unary.input(), graph), graph, name);
  }

  private Pattern perGraph(Pattern.Unary node, Pattern input, Node graph, List<Var> name) {
    UnaryOperator<Expr> inGraph = expr -> Exprs.mapExists(expr, test -> push(test, graph));
    if (node instanceof LeftJoin optional) {
      return new LeftJoin(
          input,
          push(optional.right(), graph),
          optional.conditions().stream().map(inGraph).toList());
    } else if (node instanceof Minus minus) {
      return new Minus(input, push(minus.right(), graph), and(minus.graphs(), name));
    } else if (node instanceof Project project) {
      return new Project(input, and(project.columns(), name));
    } else if (node instanceof Slice slice) {
      return new Slice(input, slice.offset(), slice.limit(), and(slice.partition(), name));
    } else if (node instanceof Group group) {
      List<Aggregate> aggregates =
          group.aggregates().stream().map(each -> each.map(inGraph)).toList();
      Pattern groups = new Group(input, and(group.keys(), name), aggregates);
      if (!group.keys().isEmpty()) {
        return groups;
      }
      Pattern emptyGraphs =
          new Minus(new InGraph(graph, Patterns.UNIT), new Project(input, name), List.of());
      return Patterns.union(
          groups,
          Patterns.join(
              emptyGraphs, new Group(Patterns.nothing(List.of()), List.of(), aggregates)));
    }
    return node.map(replaced -> input, inGraph);
  }

  private static List<Var> and(List<Var> vars, List<Var> more) {
    return List.copyOf(Vars.union(vars, more));
  }
}
