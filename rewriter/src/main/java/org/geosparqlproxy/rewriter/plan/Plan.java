package org.geosparqlproxy.rewriter.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.functions.index.Argument;
import org.geosparqlproxy.rewriter.pattern.Aggregate;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.jspecify.annotations.Nullable;

/** An immutable tree of operators. No expression in it holds EXISTS. */
public sealed interface Plan {
  /** The variables that its rows may bind. */
  Set<Var> vars();

  List<Plan> inputs();

  <R> R accept(Visitor<R> visitor);

  /** One method for each operator, so that the compiler finds a forgotten one. */
  interface Visitor<R> {
    R fetch(Fetch fetch);

    R values(Values values);

    R filter(Filter filter);

    R extend(Extend extend);

    R project(Project project);

    R distinct(Distinct distinct);

    R order(Order order);

    R slice(Slice slice);

    R group(Group group);

    R union(Union union);

    R join(Join join);

    R nearest(Nearest nearest);

    R closure(Closure closure);

    R existsPerRow(ExistsPerRow exists);

    R outerRow(OuterRow row);

    R shared(Shared shared);
  }

  /** An operator with no input. */
  sealed interface Leaf extends Plan {
    @Override
    default List<Plan> inputs() {
      return List.of();
    }
  }

  /** An operator with one input, whose variables are by default that input's. */
  sealed interface Unary extends Plan {
    Plan input();

    @Override
    default Set<Var> vars() {
      return input().vars();
    }

    @Override
    default List<Plan> inputs() {
      return List.of(input());
    }
  }

  /**
   * A request to the store.
   *
   * @param geometry the variable that a spatial operator reads, if any
   * @param prefilter a condition that the store may add, as the rows that fail it are of no use
   */
  record Fetch(
      Pattern pattern, Set<Var> vars, @Nullable Var geometry, Supplier<Optional<Expr>> prefilter)
      implements Leaf {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.fetch(this);
    }
  }

  /** Rows written in the query. */
  record Values(Set<Var> vars, List<Binding> rows) implements Leaf {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.values(this);
    }
  }

  /** The rows that meet every condition. */
  record Filter(Plan input, List<Expr> conditions) implements Unary {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.filter(this);
    }
  }

  /** Binds variables, one after the other, to expressions. */
  record Extend(Plan input, List<Var> variables, List<Expr> values) implements Unary {
    @Override
    public Set<Var> vars() {
      return Vars.union(input.vars(), variables);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.extend(this);
    }
  }

  /** Drops the other variables. */
  record Project(Plan input, Set<Var> vars) implements Unary {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.project(this);
    }
  }

  /** Each row once, in the order of first sight. */
  record Distinct(Plan input) implements Unary {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.distinct(this);
    }
  }

  /** The first {@code limit} rows in order. */
  record Order(Plan input, List<SortCondition> keys, long limit) implements Unary {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.order(this);
    }
  }

  /** OFFSET and LIMIT, counted apart for each value of the partition's variables. */
  record Slice(Plan input, long offset, long limit, List<Var> partition) implements Unary {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.slice(this);
    }
  }

  /** GROUP BY. */
  record Group(Plan input, List<Var> keys, List<Aggregate> aggregates) implements Unary {
    @Override
    public Set<Var> vars() {
      return Vars.union(keys, aggregates.stream().map(Aggregate::variable).toList());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.group(this);
    }
  }

  /** The rows of all inputs. */
  record Union(List<Plan> inputs) implements Plan {
    @Override
    public Set<Var> vars() {
      return Vars.all(inputs, Plan::vars);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.union(this);
    }
  }

  /**
   * A join of any kind, by hash table or spatial index.
   *
   * @param vars what its rows keep
   */
  record Join(JoinKind kind, Plan left, Plan right, Match match, Set<Var> vars) implements Plan {
    public Plan input(Match.Side side) {
      return side == Match.Side.LEFT ? left : right;
    }

    @Override
    public List<Plan> inputs() {
      return List.of(left, right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.join(this);
    }
  }

  /** At least the {@code count} rows whose geometry is nearest to a constant one, in no order. */
  record Nearest(Fetch input, Expr probe, Argument probeIs, int count) implements Unary {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.nearest(this);
    }
  }

  /** The pairs that one or more rows of the input connect, each once. */
  record Closure(Plan input, Var from, Var to, Node subject, Node object, List<Var> partition)
      implements Unary {
    @Override
    public Set<Var> vars() {
      return Vars.union(Vars.of(subject, object), partition);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.closure(this);
    }
  }

  /**
   * Binds {@code mark} to whether {@code test} has a row, running it for each row of the input. It
   * serves the EXISTS that no join can express. The test's requests are {@link Shared}.
   */
  record ExistsPerRow(Plan input, Plan test, Var mark) implements Unary {
    @Override
    public Set<Var> vars() {
      return Vars.union(input.vars(), Set.of(mark));
    }

    @Override
    public List<Plan> inputs() {
      return List.of(input, test);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.existsPerRow(this);
    }
  }

  /** The row that {@link ExistsPerRow} is testing. */
  record OuterRow(Set<Var> vars) implements Leaf {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.outerRow(this);
    }
  }

  /**
   * Rows that are computed once, however often they are read.
   *
   * @param correlated whether that is once for each outer row, rather than once for the query
   */
  record Shared(Plan input, boolean correlated) implements Unary {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.shared(this);
    }
  }
}
