package org.geosparqlproxy.executor.pushdown;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.executor.pushdown.Probe.Case;
import org.geosparqlproxy.functions.GeoFunction;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.functions.relation.Relation;

/**
 * What a store is asked. The known answers are those of the proxy's own functions, since the point
 * is that an answer must not depend on where it is computed. Functions that make geometries are not
 * probed: two right results seldom have the same vertices.
 */
final class Probes {
  private static final String GEO = "http://www.opengis.net/ont/geosparql#";
  private static final String LATITUDE_FIRST = "<http://www.opengis.net/def/crs/EPSG/0/4326> ";
  private static final String WEB_MERCATOR = "<http://www.opengis.net/def/crs/EPSG/0/3857> ";
  private static final Node METRE =
      NodeFactory.createURI("http://www.opengis.net/def/uom/OGC/1.0/metre");

  private static final Node SQUARE = wkt("POLYGON((6 45,10 45,10 49,6 49,6 45))");
  private static final Node INNER_SQUARE = wkt("POLYGON((7 46,8 46,8 47,7 47,7 46))");
  private static final Node CORNER_SQUARE = wkt("POLYGON((6 45,8 45,8 47,6 47,6 45))");
  private static final Node LINE = wkt("LINESTRING(5 47,11 47)");
  private static final Node POINT = wkt("POINT(7.5 46.5)");
  private static final Node POINT_LATITUDE_FIRST = wkt(LATITUDE_FIRST + "POINT(46.5 7.5)");
  private static final Node POINT_PROJECTED = wkt(WEB_MERCATOR + "POINT(834896 5860840)");
  private static final Node FAR_POINT = wkt("POINT(-70 -30)");

  /** Each of the 24 relations is true of some of these pairs, and false of others. */
  private static final List<List<Node>> PAIRS =
      List.of(
          List.of(SQUARE, SQUARE),
          List.of(SQUARE, INNER_SQUARE),
          List.of(INNER_SQUARE, SQUARE),
          List.of(SQUARE, CORNER_SQUARE),
          List.of(CORNER_SQUARE, SQUARE),
          List.of(SQUARE, wkt("POLYGON((8 47,12 47,12 51,8 51,8 47))")),
          List.of(SQUARE, wkt("POLYGON((10 45,12 45,12 49,10 49,10 45))")),
          List.of(SQUARE, wkt("POLYGON((20 45,22 45,22 49,20 49,20 45))")),
          List.of(LINE, SQUARE),
          List.of(SQUARE, LINE),
          List.of(LINE, wkt("LINESTRING(8 44,8 50)")),
          List.of(LINE, wkt("LINESTRING(8 47,14 47)")),
          List.of(POINT, SQUARE),
          List.of(SQUARE, POINT),
          List.of(POINT, POINT),
          List.of(POINT, FAR_POINT),
          List.of(wkt("POINT(6 47)"), SQUARE),
          List.of(POINT, wkt("POLYGON((6 45,10 45,10 49,6 49,6 45),(7 46,8 46,8 47,7 47,7 46))")),
          List.of(POINT_LATITUDE_FIRST, SQUARE));

  private static final List<List<Node>> PROJECTED_PAIRS =
      List.of(List.of(POINT_PROJECTED, SQUARE), List.of(SQUARE, POINT_PROJECTED));

  private static final List<List<Node>> DISTANT_PAIRS =
      List.of(
          List.of(POINT, wkt("POINT(7.6 46.6)")),
          List.of(POINT, FAR_POINT),
          List.of(wkt("POINT(179.5 10)"), wkt("POINT(-179.5 10)")),
          List.of(POINT_LATITUDE_FIRST, FAR_POINT),
          List.of(POINT_PROJECTED, wkt(WEB_MERCATOR + "POINT(835196 5861240)")),
          List.of(wkt("POINT(8 50)"), SQUARE),
          List.of(POINT, SQUARE));

  private static final List<List<Node>> SINGLES =
      Stream.of(
              SQUARE,
              LINE,
              POINT,
              wkt("LINESTRING(0 0,2 2,2 0,0 2)"),
              wkt(LATITUDE_FIRST + "POLYGON((46 7,46 8,47 8,47 7,46 7))"),
              wkt(WEB_MERCATOR + "POLYGON((0 0,300 0,300 400,0 0))"))
          .map(List::of)
          .toList();

  private Probes() {}

  static List<Probe> all() {
    List<List<Node>> pairs = new ArrayList<>(PAIRS);
    PAIRS.forEach(pair -> pairs.add(List.of(pair.get(0), latitudeFirst(pair.get(1)))));
    pairs.addAll(PROJECTED_PAIRS);
    List<Probe> probes = new ArrayList<>();
    for (Relation relation : Relation.values()) {
      probes.add(relation(relation.localName(), pairs));
    }
    probes.add(probe("relate", each(pairs, NodeFactory.createLiteralString("T*F**F***"))));
    probes.add(probe("distance", each(DISTANT_PAIRS, METRE)));
    probes.add(probe("metricDistance", DISTANT_PAIRS));
    for (String name :
        List.of("metricArea", "metricLength", "metricPerimeter", "dimension", "isSimple")) {
      probes.add(probe(name, SINGLES));
    }
    return probes;
  }

  /**
   * No boundary survives a projection exactly, so most relations are false of every projected pair,
   * as they would be in a store that can't project. For those, sfIntersects shows that it can.
   */
  private static Probe relation(String name, List<List<Node>> pairs) {
    Probe own = probe(name, pairs);
    boolean showsProjection =
        probe(name, PROJECTED_PAIRS).cases().stream().anyMatch(call -> call.answer().getBoolean());
    if (showsProjection) {
      return own;
    }
    List<Case> cases = new ArrayList<>(own.cases());
    cases.addAll(probe("sfIntersects", PROJECTED_PAIRS).cases());
    return new Probe(own.function(), cases);
  }

  private static Node latitudeFirst(Node geometry) {
    return wkt(
        LATITUDE_FIRST
            + geometry.getLiteralLexicalForm().replaceAll("([-.\\d]+) ([-.\\d]+)", "$2 $1"));
  }

  private static Probe probe(String name, List<List<Node>> calls) {
    GeoFunction function = GeoFunctions.function(GeoFunctions.NAMESPACE + name).orElseThrow();
    List<Case> cases = new ArrayList<>();
    for (List<Node> arguments : calls) {
      cases.add(
          new Case(
              function.iri(),
              arguments,
              function.apply(arguments.stream().map(NodeValue::makeNode).toList())));
    }
    return new Probe(function.iri(), cases);
  }

  private static List<List<Node>> each(List<List<Node>> calls, Node lastArgument) {
    return calls.stream()
        .map(call -> Stream.concat(call.stream(), Stream.of(lastArgument)).toList())
        .toList();
  }

  private static Node wkt(String text) {
    return NodeFactory.createLiteralDT(
        text, TypeMapper.getInstance().getSafeTypeByName(GEO + "wktLiteral"));
  }
}
