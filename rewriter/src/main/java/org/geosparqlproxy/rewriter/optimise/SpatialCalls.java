package org.geosparqlproxy.rewriter.optimise;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.functions.index.Condition;
import org.geosparqlproxy.functions.relation.Relation;
import org.geosparqlproxy.functions.unit.Units;
import org.geosparqlproxy.rewriter.optimise.SpatialTest.Comparison;
import org.geosparqlproxy.rewriter.pattern.Exprs;

/** Recognises the expressions that a spatial index can answer. */
public final class SpatialCalls {
  private static final java.util.regex.Pattern MATRIX =
      java.util.regex.Pattern.compile("[TF012*]{9}");

  /** Two empty geometries are equal, and yet do not intersect. */
  private static final Set<Relation> WITHOUT_CONTACT =
      Set.of(
          Relation.SF_DISJOINT,
          Relation.EH_DISJOINT,
          Relation.RCC8_DC,
          Relation.SF_EQUALS,
          Relation.EH_EQUALS);

  private SpatialCalls() {}

  /** A distance between two geometries, in a unit of so many metres. */
  public record Distance(Expr first, Expr second, double metresPerUnit) {}

  /** The spatial condition that a row must meet for the expression to be true. */
  public static Optional<SpatialTest> condition(Expr expr) {
    if (expr instanceof E_Equals equals && NodeValue.TRUE.equals(equals.getArg2())) {
      return condition(equals.getArg1());
    } else if (expr instanceof E_LessThan || expr instanceof E_LessThanOrEqual) {
      return bound(
          expr.getFunction().getArg(1), expr.getFunction().getArg(2), expr instanceof E_LessThan);
    } else if (expr instanceof E_GreaterThan || expr instanceof E_GreaterThanOrEqual) {
      return bound(
          expr.getFunction().getArg(2),
          expr.getFunction().getArg(1),
          expr instanceof E_GreaterThan);
    } else if (expr instanceof E_LogicalOr either) {
      return contact(either.getArg1())
          .filter(test -> contact(either.getArg2()).equals(Optional.of(test)));
    } else if (!isUsable(expr)) {
      return Optional.empty();
    }
    List<Expr> arguments = expr.getFunction().getArgs();
    Function<Condition, SpatialTest> exactly =
        condition ->
            new SpatialTest.Topological(arguments.get(0), arguments.get(1), condition, true);
    return switch (name(expr)) {
      case "relate" ->
          Optional.of(arguments.get(2))
              .filter(matrix -> matrix.isConstant() && matrix.getConstant().isString())
              .map(matrix -> matrix.getConstant().getString())
              .filter(MATRIX.asMatchPredicate())
              .map(matrix -> exactly.apply(new Condition.Matches(matrix)));
      case "metricWithinDistance" ->
          Optional.of(
              new SpatialTest.Near(
                  arguments.get(0), arguments.get(1), arguments.get(2), 1, Comparison.WITHIN));
      case "withinDistance" ->
          metresPer(arguments.get(3))
              .map(
                  metres ->
                      new SpatialTest.Near(
                          arguments.get(0),
                          arguments.get(1),
                          arguments.get(2),
                          metres,
                          Comparison.WITHIN));
      default ->
          Relation.named(name(expr)).map(relation -> exactly.apply(new Condition.Holds(relation)));
    };
  }

  /** The distance that the expression is, if its unit is a known length. */
  public static Optional<Distance> distance(Expr expr) {
    if (!isUsable(expr)) {
      return Optional.empty();
    }
    List<Expr> arguments = expr.getFunction().getArgs();
    Optional<Double> unit =
        switch (name(expr)) {
          case "metricDistance" -> Optional.of(1.0);
          case "distance" -> metresPer(arguments.get(2));
          default -> Optional.empty();
        };
    return unit.map(metres -> new Distance(arguments.get(0), arguments.get(1), metres));
  }

  /** That two geometries intersect, if the expression implies it. */
  private static Optional<SpatialTest> contact(Expr expr) {
    return condition(expr)
        .filter(
            test ->
                test instanceof SpatialTest.Topological topological
                    && topological.condition() instanceof Condition.Holds holds
                    && !WITHOUT_CONTACT.contains(holds.relation()))
        .map(
            test ->
                new SpatialTest.Topological(
                    test.first(),
                    test.second(),
                    new Condition.Holds(Relation.SF_INTERSECTS),
                    false));
  }

  private static Optional<SpatialTest> bound(Expr smaller, Expr larger, boolean strict) {
    return distance(smaller)
        .filter(any -> isSteady(larger))
        .map(
            distance ->
                new SpatialTest.Near(
                    distance.first(),
                    distance.second(),
                    larger,
                    distance.metresPerUnit(),
                    strict ? Comparison.BELOW : Comparison.AT_MOST));
  }

  private static boolean isUsable(Expr expr) {
    return Exprs.isGeoCall(expr) && isSteady(expr);
  }

  private static boolean isSteady(Expr expr) {
    return !Exprs.isUnstable(expr) && !Exprs.hasExists(expr);
  }

  private static String name(Expr call) {
    return call.getFunction().getFunctionIRI().substring(GeoFunctions.NAMESPACE.length());
  }

  private static Optional<Double> metresPer(Expr unit) {
    if (!unit.isConstant()) {
      return Optional.empty();
    }
    Node node = unit.getConstant().asNode();
    OptionalDouble metres =
        Units.metresPer(
            node.isURI() ? node.getURI() : node.isLiteral() ? node.getLiteralLexicalForm() : "");
    return metres.isPresent() ? Optional.of(metres.getAsDouble()) : Optional.empty();
  }
}
