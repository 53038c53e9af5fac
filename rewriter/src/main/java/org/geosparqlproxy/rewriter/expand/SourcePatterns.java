package org.geosparqlproxy.rewriter.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrDatatype;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.geosparqlproxy.rewriter.pattern.Paths;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.syntax.FreshVars;
import org.geosparqlproxy.rules.Geo;
import org.geosparqlproxy.rules.GeometrySource;

/** The patterns that lead from a feature to a literal by way of the geometry sources. */
public final class SourcePatterns {
  // One number, so that "52 30" can't pass for a latitude and a height.
  private static final Expr ONE_WORD = NodeValue.makeString("^ *[^ \\t\\r\\n]+ *$");

  private final List<GeometrySource.Way> ways;
  private final FreshVars fresh;

  public SourcePatterns(List<GeometrySource> sources, FreshVars fresh) {
    this.ways = sources.stream().flatMap(source -> source.ways().stream()).toList();
    this.fresh = fresh;
  }

  /** One pattern for each way; {@code start} is joined in first, to keep each one narrow. */
  List<Pattern> branches(Pattern start, Node feature, Var literal) {
    return ways.stream()
        .map(
            way ->
                way instanceof GeometrySource.ToLatLong pair
                    ? point(start, feature, pair, literal)
                    : Patterns.filter(
                        Patterns.join(
                            start,
                            along(feature, ((GeometrySource.ToLiteral) way).path(), literal)),
                        List.of(new E_IsLiteral(new ExprVar(literal)))))
        .toList();
  }

  private Pattern point(Pattern start, Node feature, GeometrySource.ToLatLong pair, Var literal) {
    Deque<Path> toLatitude = steps(pair.latitude());
    Deque<Path> toLongitude = steps(pair.longitude());
    List<Pattern> parts = new ArrayList<>(List.of(start));
    Node place = feature;
    while (toLatitude.size() > 1
        && toLongitude.size() > 1
        && toLatitude.getFirst().equals(toLongitude.getFirst())) {
      Var next = fresh.next("place");
      toLongitude.removeFirst();
      parts.add(along(place, toLatitude.removeFirst(), next));
      place = next;
    }
    Var latitude = fresh.next("lat");
    Var longitude = fresh.next("long");
    parts.add(
        along(place, toLatitude.stream().reduce(PathFactory::pathSeq).orElseThrow(), latitude));
    parts.add(
        along(place, toLongitude.stream().reduce(PathFactory::pathSeq).orElseThrow(), longitude));
    Expr x = new E_Str(new ExprVar(longitude));
    Expr y = new E_Str(new ExprVar(latitude));
    // The space after POINT keeps Virtuoso from rounding to single precision.
    Expr text =
        new E_StrConcat(
            new ExprList(
                List.of(
                    NodeValue.makeString("POINT ("),
                    x,
                    NodeValue.makeString(" "),
                    y,
                    NodeValue.makeString(")"))));
    Pattern numbers =
        Patterns.filter(
            Patterns.join(parts),
            List.of(new E_Regex(x, ONE_WORD, null), new E_Regex(y, ONE_WORD, null)));
    return new Extend(
        numbers, literal, new E_StrDatatype(text, NodeValue.makeNode(Geo.WKT_LITERAL)));
  }

  private static Deque<Path> steps(Path path) {
    if (!(path instanceof P_Seq sequence)) {
      return new ArrayDeque<>(List.of(path));
    }
    Deque<Path> steps = steps(sequence.getLeft());
    steps.addAll(steps(sequence.getRight()));
    return steps;
  }

  private Pattern along(Node subject, Path path, Node object) {
    return Paths.flatten(subject, path, object, fresh, choice -> false);
  }
}
