package org.geosparqlproxy.rewriter.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.PathFactory;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementMinus;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.geosparqlproxy.rewriter.pattern.Pattern.Closure;
import org.geosparqlproxy.rewriter.pattern.Pattern.Derived;
import org.geosparqlproxy.rewriter.pattern.Pattern.Distinct;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.Group;
import org.geosparqlproxy.rewriter.pattern.Pattern.InGraph;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Pattern.Order;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Pattern.Service;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Pattern.Union;
import org.geosparqlproxy.rewriter.pattern.Pattern.Values;

/**
 * Writes a {@link Pattern} as a syntax tree. Unlike Jena's {@code OpAsQuery}, it nests a group
 * wherever flattening could move a FILTER, OPTIONAL, MINUS or BIND.
 */
public final class QueryWriter {
  /** Selected when nothing else is, as SPARQL has no empty projection. */
  private static final String FILLER = "_row";

  private final UnaryOperator<Var> rename;
  private final boolean forStore;
  private int fillers;

  private QueryWriter(UnaryOperator<Var> rename, boolean forStore) {
    this.rename = rename;
    this.forStore = forStore;
  }

  /** A writer of queries to be read. */
  public static QueryWriter plain() {
    return new QueryWriter(variable -> variable, false);
  }

  /** A writer of queries to be run, which renames variables as it meets them, except in SERVICE. */
  public static QueryWriter forStore(UnaryOperator<Var> rename) {
    return new QueryWriter(rename, true);
  }

  /** A SELECT query for the pattern's variables. */
  public Query select(Pattern pattern) {
    Query query = new Query();
    query.setSyntax(Syntax.syntaxSPARQL_11);
    query.setQuerySelectType();
    Pattern rest = pattern;
    if (rest instanceof Slice slice) {
      query.setOffset(slice.offset() == 0 ? Query.NOLIMIT : slice.offset());
      query.setLimit(slice.limit() == Long.MAX_VALUE ? Query.NOLIMIT : slice.limit());
      rest = slice.input();
    }
    if (rest instanceof Distinct distinct) {
      query.setDistinct(true);
      rest = distinct.input();
    }
    if (rest instanceof Project project) {
      rest = project.input();
    }
    List<SortCondition> order = List.of();
    if (rest instanceof Order ordered) {
      order = ordered.keys();
      rest = ordered.input();
    }
    Map<Var, Expr> aggregates = new HashMap<>();
    Map<Var, Expr> computed = body(query, rest, pattern.vars(), aggregates);
    for (Var column : pattern.vars()) {
      Expr value = computed.getOrDefault(column, aggregates.get(column));
      if (value == null) {
        query.addResultVar(rename.apply(column));
      } else {
        query.addResultVar(rename.apply(column), value);
      }
    }
    if (pattern.vars().isEmpty()) {
      query.addResultVar(filler(pattern), NodeValue.makeInteger(1));
    }
    order.forEach(
        key -> query.addOrderBy(expr(key.getExpression(), aggregates), key.getDirection()));
    return query;
  }

  private Var filler(Pattern pattern) {
    Set<Var> taken = Vars.all(Patterns.nodes(pattern), Pattern::vars);
    Var filler;
    do {
      filler = Var.alloc(FILLER + "_" + ++fillers);
    } while (taken.contains(filler));
    return filler;
  }

  /** Writes WHERE and GROUP BY, and returns the expressions that belong in SELECT. */
  private Map<Var, Expr> body(
      Query query, Pattern pattern, Set<Var> columns, Map<Var, Expr> aggregates) {
    List<Extend> selected = new ArrayList<>();
    Pattern below = pattern;
    while (below instanceof Extend extend && columns.contains(extend.variable())) {
      selected.add(extend);
      below = extend.input();
    }
    if (!(below instanceof Group group) || !fitsSelect(group, selected, columns)) {
      query.setQueryPattern(
          pattern instanceof Distinct
              ? alone(new ElementSubQuery(select(pattern)))
              : group(pattern));
      return Map.of();
    }
    query.setQueryPattern(group(group.input()));
    group.keys().forEach(key -> query.addGroupBy(rename.apply(key)));
    for (Aggregate each : group.aggregates()) {
      aggregates.put(each.variable(), query.allocAggregate(each.map(this::expr).aggregator()));
    }
    Map<Var, Expr> computed = new HashMap<>();
    selected.forEach(extend -> computed.put(extend.variable(), expr(extend.value(), aggregates)));
    return computed;
  }

  /** Whether one SELECT clause may hold these columns and expressions over the group. */
  private static boolean fitsSelect(Group group, List<Extend> selected, Set<Var> columns) {
    Set<Var> computed = Vars.all(selected, (Extend extend) -> Set.of(extend.variable()));
    return Vars.union(group.vars(), computed).containsAll(columns)
        && Collections.disjoint(computed, group.input().vars())
        && (!group.keys().isEmpty()
            || !Collections.disjoint(
                group.vars(),
                Vars.union(columns, Exprs.vars(selected.stream().map(Extend::value).toList()))))
        && selected.stream()
            .allMatch(
                extend ->
                    !Exprs.hasExists(extend.value())
                        && group.vars().containsAll(Exprs.vars(extend.value())));
  }

  private static ElementGroup alone(Element element) {
    ElementGroup group = new ElementGroup();
    group.addElement(element);
    return group;
  }

  /** The pattern between braces. */
  public ElementGroup group(Pattern pattern) {
    ElementGroup group = new ElementGroup();
    fill(group, pattern);
    return group;
  }

  /** Writes the pattern at the start of a group. */
  private void fill(ElementGroup group, Pattern pattern) {
    if (pattern instanceof Join join) {
      join.parts().forEach(part -> append(group, part));
    } else if (pattern instanceof Filter filter) {
      fill(group, filter.input());
      filter
          .conditions()
          .forEach(condition -> group.addElement(new ElementFilter(expr(condition))));
    } else if (pattern instanceof LeftJoin optional) {
      start(group, optional.input());
      ElementGroup right = new ElementGroup();
      start(right, optional.right());
      optional
          .conditions()
          .forEach(condition -> right.addElement(new ElementFilter(expr(condition))));
      group.addElement(new ElementOptional(right));
    } else if (pattern instanceof Minus minus) {
      start(group, minus.input());
      group.addElement(new ElementMinus(group(minus.right())));
    } else if (pattern instanceof Extend extend) {
      start(group, extend.input());
      group.addElement(new ElementBind(rename.apply(extend.variable()), expr(extend.value())));
    } else {
      append(group, pattern);
    }
  }

  /** The same where more will follow, which a FILTER must not reach. */
  private void start(ElementGroup group, Pattern pattern) {
    if (pattern instanceof Filter) {
      group.addElement(group(pattern));
    } else {
      fill(group, pattern);
    }
  }

  /** Joins the pattern to what the group holds. */
  private void append(ElementGroup group, Pattern pattern) {
    if (pattern instanceof Edge edge) {
      append(group, edge.triple());
    } else if (pattern instanceof Derived derived) {
      append(group, new Edge(derived.subject(), derived.rule().predicate(), derived.object()));
    } else if (pattern instanceof Closure closure) {
      append(
          group,
          new Edge(
              closure.subject(), PathFactory.pathOneOrMore1(closure.path()), closure.object()));
    } else if (pattern instanceof Union union) {
      ElementUnion branches = new ElementUnion();
      for (Pattern branch : union.branches()) {
        // Virtuoso gives no rows at all for a UNION with a bare VALUES branch.
        boolean bare = forStore && branch instanceof Values;
        branches.addElement(group(bare ? new Project(branch, List.copyOf(branch.vars())) : branch));
      }
      group.addElement(branches);
    } else if (pattern instanceof Values values) {
      group.addElement(data(values));
    } else if (pattern instanceof InGraph graph) {
      group.addElement(new ElementNamedGraph(node(graph.graph()), group(graph.input())));
    } else if (pattern instanceof Service service) {
      group.addElement(service.element());
    } else if (pattern instanceof Group grouped && grouped.vars().isEmpty()) {
      group.addElement(new ElementGroup());
    } else if (pattern instanceof Distinct && forStore) {
      // Jena runs a bare DISTINCT subquery over the rows joined to it, and drops their duplicates.
      group.addElement(
          new ElementSubQuery(select(new Project(pattern, List.copyOf(pattern.vars())))));
    } else if (Patterns.isSubquery(pattern)) {
      group.addElement(new ElementSubQuery(select(pattern)));
    } else {
      group.addElement(group(pattern));
    }
  }

  private void append(ElementGroup group, TriplePath triple) {
    if (group.isEmpty() || !(group.getLast() instanceof ElementPathBlock)) {
      group.addElement(new ElementPathBlock());
    }
    ElementPathBlock block = (ElementPathBlock) group.getLast();
    Node subject = node(triple.getSubject());
    if (triple.isTriple()) {
      block.addTriple(
          Triple.create(subject, node(triple.getPredicate()), node(triple.getObject())));
    } else {
      block.addTriplePath(new TriplePath(subject, triple.getPath(), node(triple.getObject())));
    }
  }

  private Element data(Values values) {
    ElementData data = new ElementData();
    values.columns().forEach(column -> data.add(rename.apply(column)));
    for (Binding row : values.rows()) {
      BindingBuilder renamed = Binding.builder();
      row.forEach((column, value) -> renamed.add(rename.apply(column), value));
      data.add(renamed.build());
    }
    return data;
  }

  /** The expression as Jena writes it. */
  public Expr expr(Expr expr) {
    return expr(expr, Map.of());
  }

  private Expr expr(Expr expr, Map<Var, Expr> aggregates) {
    return Exprs.rewrite(
        expr,
        part -> {
          if (part instanceof Exists exists) {
            return new E_Exists(group(exists.pattern()));
          } else if (part instanceof E_LogicalNot not && not.getArg() instanceof E_Exists exists) {
            return new E_NotExists(exists.getElement(), exists.getGraphPattern());
          } else if (part.isVariable()) {
            Expr aggregate = aggregates.get(part.asVar());
            return aggregate != null ? aggregate : new ExprVar(rename.apply(part.asVar()));
          }
          return part;
        });
  }

  private Node node(Node node) {
    return node.isVariable() ? rename.apply(Var.alloc(node)) : node;
  }
}
