package org.geosparqlproxy.benchmarks.data;

import java.util.function.Consumer;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * A feature with one CRS84 geometry.
 *
 * @param type the IRI of its class
 */
public record Feature(
    String iri, String type, @Nullable String label, @Nullable String code, String wkt) {
  public static final String VOCABULARY = "http://example.org/world#";

  private static final String GEO = "http://www.opengis.net/ont/geosparql#";
  public static final Node AS_WKT = NodeFactory.createURI(GEO + "asWKT");
  static final Node GEOMETRY = NodeFactory.createURI(GEO + "hasDefaultGeometry");
  static final Node CODE = NodeFactory.createURI(VOCABULARY + "code");
  private static final RDFDatatype WKT =
      TypeMapper.getInstance().getSafeTypeByName(GEO + "wktLiteral");

  public static Node wktLiteral(String text) {
    return NodeFactory.createLiteralDT(text, WKT);
  }

  /** The last part of the IRI. */
  public String id() {
    return localName(iri);
  }

  /** The last part of the class's IRI, such as {@code City}. */
  public String kind() {
    return localName(type);
  }

  public boolean isPoint() {
    return wkt.startsWith("POINT");
  }

  public void forEachTriple(Consumer<Triple> sink) {
    Node feature = NodeFactory.createURI(iri);
    Node geometry = NodeFactory.createURI(iri + "/geometry");
    sink.accept(Triple.create(feature, RDF.Nodes.type, NodeFactory.createURI(type)));
    sink.accept(Triple.create(feature, GEOMETRY, geometry));
    sink.accept(Triple.create(geometry, AS_WKT, wktLiteral(wkt)));
    if (label != null) {
      sink.accept(Triple.create(feature, RDFS.Nodes.label, NodeFactory.createLiteralString(label)));
    }
    if (code != null) {
      sink.accept(Triple.create(feature, CODE, NodeFactory.createLiteralString(code)));
    }
  }

  private static String localName(String iri) {
    return iri.substring(Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1);
  }
}
