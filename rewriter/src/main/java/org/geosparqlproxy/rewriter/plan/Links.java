package org.geosparqlproxy.rewriter.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.index.Condition;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.rewriter.optimise.SpatialCalls;
import org.geosparqlproxy.rewriter.optimise.SpatialTest;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Vars;
import org.geosparqlproxy.rewriter.plan.Match.Link;
import org.geosparqlproxy.rewriter.plan.Match.Side;
import org.geosparqlproxy.rewriter.prefilter.BoxPrefilter;

/** Finds the spatial condition between two inputs, and tells their requests about it. */
final class Links {
  private Links() {}

  /** The condition as a link, if each of its arguments comes from one input alone. */
  static Optional<Link> between(Planned left, Planned right, Expr condition) {
    return SpatialCalls.condition(condition)
        .flatMap(
            test -> {
              for (Side first : Side.values()) {
                Planned firstInput = first == Side.LEFT ? left : right;
                Planned secondInput = first == Side.LEFT ? right : left;
                if (gives(firstInput, secondInput, test.first())
                    && gives(secondInput, firstInput, test.second())) {
                  if (!(test instanceof SpatialTest.Near near)
                      || Exprs.vars(near.radius()).isEmpty()) {
                    return Optional.of(new Link(condition, test, first, null));
                  } else if (gives(left, right, near.radius())) {
                    return Optional.of(new Link(condition, test, first, Side.LEFT));
                  } else if (gives(right, left, near.radius())) {
                    return Optional.of(new Link(condition, test, first, Side.RIGHT));
                  }
                }
              }
              return Optional.empty();
            });
  }

  /** Whether the expression has the same value in a row of the input as in a joined row. */
  private static boolean gives(Planned input, Planned other, Expr expr) {
    Set<Var> used = Exprs.vars(expr);
    return used.isEmpty()
        ? input.scope().isEmpty()
        : input.scope().containsAll(used)
            && input.certain().containsAll(Vars.common(used, other.scope()));
  }

  /** The input, with its geometry marked for indexing if it is a request. */
  static Plan indexed(Plan input, Link link, Side side, JoinKind kind) {
    Expr operand = link.operand(side);
    if (!(input instanceof Plan.Fetch fetch) || !operand.isVariable()) {
      return input;
    }
    return new Plan.Fetch(
        fetch.pattern(),
        fetch.vars(),
        operand.asVar(),
        kind.dropsUnmatched(side)
            ? () -> prefilter(operand.asVar(), link, side.other())
            : Optional::empty);
  }

  private static Optional<Expr> prefilter(Var literal, Link link, Side probe) {
    try {
      Optional<Condition> condition =
          link.test() instanceof SpatialTest.Near near
              ? constant(near.radius()).flatMap(near::within)
              : Optional.of(((SpatialTest.Topological) link.test()).condition());
      return condition.flatMap(
          known ->
              constant(link.operand(probe))
                  .flatMap(
                      value ->
                          BoxPrefilter.of(
                              literal,
                              Literals.read(value.asNode()),
                              link.argument(probe),
                              known)));
    } catch (GeometryException e) {
      // The join meets the same error, and reports it.
      return Optional.empty();
    }
  }

  /** The value of a constant, or of {@code geof:} calls on constants. */
  private static Optional<NodeValue> constant(Expr expr) {
    if (expr.isConstant()) {
      return Optional.of(expr.getConstant());
    } else if (!Exprs.isGeoCall(expr)) {
      return Optional.empty();
    }
    List<NodeValue> arguments =
        expr.getFunction().getArgs().stream().flatMap(each -> constant(each).stream()).toList();
    return GeoFunctions.function(expr.getFunction().getFunctionIRI())
        .filter(any -> arguments.size() == expr.getFunction().numArgs())
        .map(function -> function.apply(arguments));
  }
}
