package org.geosparqlproxy.rewriter.pattern;

import static org.geosparqlproxy.rewriter.pattern.Vars.union;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.syntax.ElementService;
import org.apache.jena.sparql.syntax.PatternVars;
import org.geosparqlproxy.rules.TopologyRule;

/** A SPARQL algebra expression, with a node for a derived relation. */
public sealed interface Pattern {

  /** The variables in scope. */
  Set<Var> vars();

  /** The variables that every row binds. */
  Set<Var> certain();

  default List<Pattern> inputs() {
    return List.of();
  }

  /** Its own expressions. */
  default List<Expr> exprs() {
    return List.of();
  }

  /** This node with each input and each expression of its own replaced. */
  default Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
    return this;
  }

  /** A node with one input, whose variables are by default that input's. */
  sealed interface Unary extends Pattern {
    Pattern input();

    @Override
    default List<Pattern> inputs() {
      return List.of(input());
    }

    @Override
    default Set<Var> vars() {
      return input().vars();
    }

    @Override
    default Set<Var> certain() {
      return input().certain();
    }
  }

  /** A node that binds all of its variables in every row. */
  sealed interface Total extends Pattern {
    @Override
    default Set<Var> certain() {
      return vars();
    }
  }

  /** A triple pattern or a property path, over stored triples. */
  record Edge(TriplePath triple) implements Total {
    public Edge(Node subject, Node predicate, Node object) {
      this(new TriplePath(Triple.create(subject, predicate, object)));
    }

    public Edge(Node subject, Path path, Node object) {
      this(new TriplePath(subject, path, object));
    }

    @Override
    public Set<Var> vars() {
      return triple.isTriple()
          ? Vars.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
          : Vars.of(triple.getSubject(), triple.getObject());
    }
  }

  /** The pairs that are stored with a topological predicate or follow from its rule, each once. */
  record Derived(Node subject, TopologyRule rule, Node object) implements Total {
    @Override
    public Set<Var> vars() {
      return Vars.of(subject, object);
    }
  }

  /**
   * The pairs that one or more steps connect, each once.
   *
   * @param path the step as it was written
   * @param step binds {@code from} and {@code to}
   * @param partition variables that all steps of a chain agree on
   */
  record Closure(
      Node subject, Node object, Path path, Var from, Var to, Pattern step, List<Var> partition)
      implements Total {
    @Override
    public Set<Var> vars() {
      return union(Vars.of(subject, object), partition);
    }

    @Override
    public List<Pattern> inputs() {
      return List.of(step);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return new Closure(subject, object, path, from, to, inputs.apply(step), partition);
    }
  }

  /** Rows written out. */
  record Values(List<Var> columns, List<Binding> rows) implements Pattern {
    @Override
    public Set<Var> vars() {
      return new LinkedHashSet<>(columns);
    }

    @Override
    public Set<Var> certain() {
      Set<Var> bound = vars();
      bound.removeIf(column -> !rows.stream().allMatch(row -> row.contains(column)));
      return bound;
    }
  }

  /** A SERVICE clause, which is the store's business. */
  record Service(ElementService element) implements Pattern {
    @Override
    public Set<Var> vars() {
      Set<Var> vars = new LinkedHashSet<>(PatternVars.vars(element));
      vars.removeIf(variable -> !variable.isNamedVar());
      return vars;
    }

    @Override
    public Set<Var> certain() {
      return Set.of();
    }
  }

  /** The join of its parts. Make one with {@link Patterns#join}. */
  record Join(List<Pattern> parts) implements Pattern {
    @Override
    public Set<Var> vars() {
      return Vars.all(parts, Pattern::vars);
    }

    @Override
    public Set<Var> certain() {
      return Vars.all(parts, Pattern::certain);
    }

    @Override
    public List<Pattern> inputs() {
      return parts;
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return Patterns.join(parts.stream().map(inputs).toList());
    }
  }

  /** The rows of all its branches. Make one with {@link Patterns#union}. */
  record Union(List<Pattern> branches) implements Pattern {
    @Override
    public Set<Var> vars() {
      return Vars.all(branches, Pattern::vars);
    }

    @Override
    public Set<Var> certain() {
      return branches.stream().map(Pattern::certain).reduce(Vars::common).orElse(Set.of());
    }

    @Override
    public List<Pattern> inputs() {
      return branches;
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return Patterns.union(branches.stream().map(inputs).toList());
    }
  }

  /** OPTIONAL. */
  record LeftJoin(Pattern input, Pattern right, List<Expr> conditions) implements Unary {
    @Override
    public Set<Var> vars() {
      return union(input.vars(), right.vars());
    }

    @Override
    public List<Pattern> inputs() {
      return List.of(input, right);
    }

    @Override
    public List<Expr> exprs() {
      return conditions;
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return new LeftJoin(
          inputs.apply(input), inputs.apply(right), conditions.stream().map(exprs).toList());
    }
  }

  /**
   * MINUS.
   *
   * @param graphs variables that two rows must agree on, but that don't count as shared
   */
  record Minus(Pattern input, Pattern right, List<Var> graphs) implements Unary {
    @Override
    public List<Pattern> inputs() {
      return List.of(input, right);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return new Minus(inputs.apply(input), inputs.apply(right), graphs);
    }
  }

  /** The rows that meet every condition. Make one with {@link Patterns#filter}. */
  record Filter(Pattern input, List<Expr> conditions) implements Unary {
    @Override
    public List<Expr> exprs() {
      return conditions;
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return Patterns.filter(inputs.apply(input), conditions.stream().map(exprs).toList());
    }
  }

  /** BIND. */
  record Extend(Pattern input, Var variable, Expr value) implements Unary {
    @Override
    public Set<Var> vars() {
      return union(input.vars(), Set.of(variable));
    }

    @Override
    public Set<Var> certain() {
      Set<Var> bound = input.certain();
      boolean cannotFail =
          value.isConstant() || (value.isVariable() && bound.contains(value.asVar()));
      return cannotFail ? union(bound, Set.of(variable)) : bound;
    }

    @Override
    public List<Expr> exprs() {
      return List.of(value);
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return new Extend(inputs.apply(input), variable, exprs.apply(value));
    }
  }

  /** GRAPH. */
  record InGraph(Node graph, Pattern input) implements Unary {
    @Override
    public Set<Var> vars() {
      return union(Vars.of(graph), input.vars());
    }

    @Override
    public Set<Var> certain() {
      return union(Vars.of(graph), input.certain());
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return new InGraph(graph, inputs.apply(input));
    }
  }

  /** A projection. The input's other variables are hidden from everything outside. */
  record Project(Pattern input, List<Var> columns) implements Unary {
    @Override
    public Set<Var> vars() {
      return new LinkedHashSet<>(columns);
    }

    @Override
    public Set<Var> certain() {
      return Vars.common(input.certain(), vars());
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return new Project(inputs.apply(input), columns);
    }
  }

  /** DISTINCT. */
  record Distinct(Pattern input) implements Unary {
    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return new Distinct(inputs.apply(input));
    }
  }

  /** ORDER BY. */
  record Order(Pattern input, List<SortCondition> keys) implements Unary {
    @Override
    public List<Expr> exprs() {
      return keys.stream().map(SortCondition::getExpression).toList();
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return new Order(
          inputs.apply(input),
          keys.stream()
              .map(key -> new SortCondition(exprs.apply(key.getExpression()), key.getDirection()))
              .toList());
    }
  }

  /**
   * OFFSET and LIMIT.
   *
   * @param limit {@link Long#MAX_VALUE} for none
   * @param partition rows are counted apart for each value of these variables
   */
  record Slice(Pattern input, long offset, long limit, List<Var> partition) implements Unary {
    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return new Slice(inputs.apply(input), offset, limit, partition);
    }
  }

  /** GROUP BY. With no keys there is one group, even of no rows. */
  record Group(Pattern input, List<Var> keys, List<Aggregate> aggregates) implements Unary {
    @Override
    public Set<Var> vars() {
      return union(keys, aggregates.stream().map(Aggregate::variable).toList());
    }

    @Override
    public Set<Var> certain() {
      return Vars.common(input.certain(), keys);
    }

    @Override
    public List<Expr> exprs() {
      return aggregates.stream().flatMap(each -> each.arguments().stream()).toList();
    }

    @Override
    public Pattern map(UnaryOperator<Pattern> inputs, UnaryOperator<Expr> exprs) {
      return new Group(
          inputs.apply(input), keys, aggregates.stream().map(each -> each.map(exprs)).toList());
    }
  }
}
