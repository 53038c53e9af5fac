package org.geosparqlproxy.rules;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The terms of the {@code geo:} namespace that the rules are made of. */
public final class Geo {
  public static final String NAMESPACE = "http://www.opengis.net/ont/geosparql#";
  public static final Node HAS_GEOMETRY = term("hasGeometry");
  public static final Node HAS_DEFAULT_GEOMETRY = term("hasDefaultGeometry");
  public static final Node AS_WKT = term("asWKT");
  public static final Node WKT_LITERAL = term("wktLiteral");

  /** Today's name for a feature's default geometry, and the one from GeoSPARQL 1.0. */
  public static final List<Node> DEFAULT_GEOMETRY_LINKS =
      List.of(HAS_DEFAULT_GEOMETRY, term("defaultGeometry"));

  /** The properties from a geometry to its literal. */
  public static final List<Node> SERIALISATIONS =
      Stream.of("asWKT", "asGML", "asGeoJSON", "asKML", "asEWKB", "asGeocode", "asDGGS")
          .map(Geo::term)
          .toList();

  private Geo() {}

  private static Node term(String localName) {
    return NodeFactory.createURI(NAMESPACE + localName);
  }
}
