package org.geosparqlproxy.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.locationtech.jts.geom.Geometry;

/**
 * Evaluates SPARQL expressions with the function table. Text in single quotes is a WKT literal, and
 * {@code <EPSG:n>} may start it. An aggregate is written as a query over {@code VALUES ?g}.
 */
final class Sparql {
  private static final Pattern WKT = Pattern.compile("'([^']*)'");
  private static final String PREFIXES =
      """
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX geof: <http://www.opengis.net/def/function/geosparql/>
      PREFIX uom: <http://www.opengis.net/def/uom/OGC/1.0/>
      PREFIX unit: <http://qudt.org/vocab/unit/>
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      """;

  private Sparql() {}

  static NodeValue eval(String text) {
    Query query = parse(text);
    List<Shape> group =
        ((ElementGroup) query.getQueryPattern())
            .getElements().stream()
                .flatMap(values -> ((ElementData) values).getRows().stream())
                .map(row -> Literals.read(row.get("g")))
                .toList();
    return eval(expression(query), group);
  }

  private static NodeValue eval(Expr expr, List<Shape> group) {
    if (expr instanceof E_Function call) {
      List<NodeValue> arguments =
          call.getArgs().stream().filter(a -> !a.isVariable()).map(a -> eval(a, group)).toList();
      return GeoFunctions.function(call.getFunctionIRI())
          .map(function -> function.apply(arguments))
          .orElseGet(
              () ->
                  GeoFunctions.aggregate(call.getFunctionIRI())
                      .orElseThrow()
                      .apply(group, arguments));
    }
    if (expr instanceof ExprFunction1 operator) {
      return operator.eval(eval(operator.getArg(), group));
    }
    if (expr instanceof ExprFunction2 operator) {
      return operator.eval(eval(operator.getArg1(), group), eval(operator.getArg2(), group));
    }
    return expr.getConstant();
  }

  /** Checks the outermost call, as is done before a query runs. */
  static void check(String text) {
    E_Function call = (E_Function) expression(parse(text));
    List<NodeValue> constants = call.getArgs().stream().map(Expr::getConstant).toList();
    GeoFunctions.function(call.getFunctionIRI())
        .ifPresentOrElse(
            function -> function.check(constants),
            () -> GeoFunctions.aggregate(call.getFunctionIRI()).orElseThrow().check(constants));
  }

  /**
   * Asserts a result. A number must match to the digits given, and a geometry in type, CRS, format
   * and every ordinate, wherever its rings start and whichever way they run.
   */
  static void assertGives(String text, String expected) {
    NodeValue got = eval(text);
    NodeValue want = eval(expected);
    if (got.isNumber() && !got.isInteger()) {
      assertThat(got.getDouble())
          .isCloseTo(want.getDouble(), within(new BigDecimal(expected).ulp().doubleValue() / 2));
    } else if (Literals.isGeometry(want.asNode())) {
      assertThat(canonical(got)).isEqualTo(canonical(want));
    } else {
      assertThat(got.asNode()).isEqualTo(want.asNode());
    }
  }

  static void assertFails(String text, Reason reason, String message) {
    assertThatThrownBy(() -> eval(text))
        .isInstanceOfSatisfying(
            GeometryException.class, e -> assertThat(e.reason()).isEqualTo(reason))
        .hasMessageContaining(message);
  }

  private static String canonical(NodeValue value) {
    Shape shape = Literals.read(value.asNode());
    Geometry normal = Geometries.map(shape.geometry(), vertices -> vertices.copy());
    normal.normalize();
    return shape.format()
        + " "
        + Literals.text(shape.cells().isPresent() ? shape : shape.with(normal));
  }

  private static Query parse(String text) {
    String expanded = WKT.matcher(text).replaceAll("\"$1\"^^geo:wktLiteral");
    return QueryFactory.create(
        PREFIXES
            + (text.startsWith("SELECT") ? expanded : "SELECT (" + expanded + " AS ?result) {}"));
  }

  private static Expr expression(Query query) {
    return query.getProject().getExprs().values().iterator().next();
  }
}
