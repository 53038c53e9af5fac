package org.geosparqlproxy.rewriter.prefilter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.index.Argument;
import org.geosparqlproxy.functions.index.Condition;
import org.geosparqlproxy.functions.index.Reach;
import org.locationtech.jts.geom.Envelope;

/**
 * A bounding-box test that any SPARQL 1.1 store can run on the text of a geometry literal.
 *
 * <p>It judges only a two-dimensional WKT point in CRS84 with plain decimal numbers, and lets
 * everything else through. The box is written as a regular expression over the digits: a store runs
 * that several times faster than cutting out and casting two numbers, and it can't fail as a cast
 * can.
 */
public final class BoxPrefilter {
  private static final String START =
      "^(<" + Crs.CRS84.iri().replace(".", "[.]") + "> )?P(OINT|oint) ?[(]";

  /** In degrees. More than the rounding of a store that keeps points in single precision. */
  private static final double MARGIN = 2e-5;

  private static final Envelope WORLD = new Envelope(-180, 180, -90, 90);

  /** A shape, and the condition that a literal is to meet with it. */
  public record Probe(Shape shape, Condition condition) {}

  private BoxPrefilter() {}

  /**
   * A filter that is false only if the literal can't meet the condition with the probe, and that is
   * never an error. Empty if no box rules anything out, as for disjointness.
   *
   * @param probeIs which of the condition's arguments the probe is
   */
  public static Optional<Expr> of(Var literal, Shape probe, Argument probeIs, Condition condition) {
    return of(literal, List.of(new Probe(probe, condition)), probeIs);
  }

  /** The same for a literal that is of use if it meets its condition with any of the probes. */
  public static Optional<Expr> of(Var literal, List<Probe> probes, Argument probeIs) {
    List<Envelope> boxes = new ArrayList<>();
    for (Probe probe : probes) {
      List<Envelope> reach = Reach.inCrs84(probe.shape(), probeIs, probe.condition());
      if (reach.isEmpty() || reach.stream().anyMatch(box -> box.covers(WORLD))) {
        return Optional.empty();
      }
      boxes.addAll(reach);
    }
    String longitudes = anyOf(boxes.stream().flatMap(box -> range(box.getMinX(), box.getMaxX())));
    String latitudes = anyOf(boxes.stream().flatMap(box -> range(box.getMinY(), box.getMaxY())));
    Expr test =
        new E_LogicalOr(
            new E_LogicalNot(isPoint(literal, DecimalRanges.ANY, DecimalRanges.ANY)),
            isPoint(literal, longitudes, latitudes));
    // STR is an error for a blank node or an unbound variable.
    return Optional.of(new E_Coalesce(new ExprList(List.of(test, NodeValue.TRUE))));
  }

  private static Stream<String> range(double min, double max) {
    return DecimalRanges.between(min - MARGIN, max + MARGIN).stream();
  }

  private static String anyOf(Stream<String> alternatives) {
    String joined = alternatives.distinct().collect(Collectors.joining("|"));
    return joined.isEmpty() ? "none" : "(" + joined + ")";
  }

  private static Expr isPoint(Var literal, String longitude, String latitude) {
    return new E_Regex(
        new E_Str(new ExprVar(literal)),
        NodeValue.makeString(START + longitude + " " + latitude + "[)]$"),
        null);
  }
}
