package org.geosparqlproxy.rewriter.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.aggregate.AggCountDistinct;
import org.geosparqlproxy.functions.index.Argument;
import org.geosparqlproxy.rewriter.optimise.SpatialCalls;
import org.geosparqlproxy.rewriter.pattern.Aggregate;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Distinct;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Group;
import org.geosparqlproxy.rewriter.pattern.Pattern.Order;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.StoreAbilities;
import org.geosparqlproxy.rewriter.pattern.Vars;

/** Plans projection, DISTINCT, ORDER BY, slices and groups. */
final class Modifiers {
  private static final int MOST_NEAREST = 100_000;

  private final Planner planner;
  private final Conditions conditions;
  private final StoreAbilities store;

  Modifiers(Planner planner, Conditions conditions, StoreAbilities store) {
    this.planner = planner;
    this.conditions = conditions;
    this.store = store;
  }

  /** Plans a modifier of whose rows only the first {@code limit} are read. */
  Plan plan(Pattern.Unary node, Set<Var> needed, Set<Var> outer, long limit) {
    if (node instanceof Slice slice) {
      long read =
          slice.partition().isEmpty() && slice.limit() < Long.MAX_VALUE - slice.offset()
              ? slice.offset() + slice.limit()
              : Long.MAX_VALUE;
      Plan input = input(slice.input(), Vars.union(needed, slice.partition()), outer, read);
      return new Plan.Slice(input, slice.offset(), slice.limit(), slice.partition());
    } else if (node instanceof Project project) {
      Set<Var> kept = Vars.common(project.columns(), needed);
      return only(input(project.input(), kept, Vars.common(outer, project.columns()), limit), kept);
    } else if (node instanceof Distinct distinct) {
      return new Plan.Distinct(
          only(input(distinct.input(), distinct.vars(), outer, Long.MAX_VALUE), distinct.vars()));
    } else if (node instanceof Order order) {
      return order(order, needed, outer, limit);
    }
    return group((Group) node, outer);
  }

  private Plan input(Pattern pattern, Set<Var> needed, Set<Var> outer, long limit) {
    boolean ordered =
        pattern instanceof Order
            || (pattern instanceof Project project && project.input() instanceof Order);
    if (ordered && (!outer.isEmpty() || !store.answers(pattern))) {
      return plan((Pattern.Unary) pattern, needed, outer, limit);
    } else if (limit < Long.MAX_VALUE && outer.isEmpty() && pattern instanceof Project project) {
      return plan(project, needed, outer, limit);
    }
    return planner
        .plan(
            limit < Long.MAX_VALUE && outer.isEmpty() ? limited(pattern, limit) : pattern,
            needed,
            outer)
        .plan();
  }

  /** Lets the store stop early, where each of its rows makes one row here. */
  private Pattern limited(Pattern pattern, long limit) {
    Pattern sliced = new Slice(pattern, 0, limit, List.of());
    if (store.answers(sliced) && Planner.needsStore(pattern)) {
      return sliced;
    }
    return pattern instanceof Extend extend
        ? new Extend(limited(extend.input(), limit), extend.variable(), extend.value())
        : pattern;
  }

  private static Plan only(Plan input, Set<Var> vars) {
    return vars.containsAll(input.vars())
        ? input
        : new Plan.Project(input, Vars.common(vars, input.vars()));
  }

  private Plan order(Order order, Set<Var> needed, Set<Var> outer, long limit) {
    Set<Var> read = Vars.union(needed, Exprs.vars(order.exprs()));
    Conditions.Marks marks = conditions.marks(planner.plan(order.input(), read, outer));
    List<SortCondition> keys =
        order.keys().stream()
            .map(key -> new SortCondition(marks.replace(key.getExpression()), key.getDirection()))
            .toList();
    Plan input = marks.rows().plan();
    Optional<SpatialCalls.Distance> distance = SpatialCalls.distance(keys.get(0).getExpression());
    if (distance.isPresent()
        && limit > 0
        && limit <= MOST_NEAREST
        && keys.get(0).getDirection() != Query.ORDER_DESCENDING) {
      input = nearest(input, distance.get(), (int) limit);
    }
    return new Plan.Order(input, keys, limit);
  }

  /** Narrows the request below operators that keep every row. */
  private static Plan nearest(Plan plan, SpatialCalls.Distance distance, int count) {
    if (plan instanceof Plan.Extend extend) {
      return new Plan.Extend(
          nearest(extend.input(), distance, count), extend.variables(), extend.values());
    }
    Argument probeIs = distance.first().isVariable() ? Argument.SECOND : Argument.FIRST;
    Expr probe = probeIs == Argument.FIRST ? distance.first() : distance.second();
    Expr other = probeIs == Argument.FIRST ? distance.second() : distance.first();
    return plan instanceof Plan.Fetch fetch
            && other.isVariable()
            && fetch.vars().contains(other.asVar())
            && Exprs.vars(probe).isEmpty()
        ? new Plan.Nearest(
            new Plan.Fetch(fetch.pattern(), fetch.vars(), other.asVar(), Optional::empty),
            probe,
            probeIs,
            count)
        : plan;
  }

  private Plan group(Group group, Set<Var> outer) {
    boolean wholeRows =
        group.aggregates().stream().anyMatch(each -> each.aggregator() instanceof AggCountDistinct);
    Set<Var> read =
        wholeRows ? group.input().vars() : Vars.union(group.keys(), Exprs.vars(group.exprs()));
    Conditions.Marks marks = conditions.marks(planner.plan(group.input(), read, outer));
    List<Aggregate> aggregates =
        group.aggregates().stream().map(each -> each.map(marks::replace)).toList();
    return new Plan.Group(marks.rows().plan(), group.keys(), aggregates);
  }
}
