package org.geosparqlproxy.functions.literal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;

/** Converts between RDF literals and {@link Shape}s. */
public final class Literals {
  /** Virtuoso hands WKT back under this datatype. */
  private static final String VIRTUOSO_GEOMETRY =
      "http://www.openlinksw.com/schemas/virtrdf#Geometry";

  private static final Map<String, Format> FORMATS = new HashMap<>();
  private static final Map<Format, RDFDatatype> DATATYPES = new EnumMap<>(Format.class);

  static {
    FORMATS.put(VIRTUOSO_GEOMETRY, Format.WKT);
    for (Format format : Format.values()) {
      FORMATS.put(format.datatype(), format);
      DATATYPES.put(format, new BaseDatatype(format.datatype())); // not in Jena's TypeMapper
    }
  }

  private Literals() {}

  /** The IRIs of the datatypes that {@link #isGeometry} accepts. */
  public static Set<String> datatypes() {
    return Set.copyOf(FORMATS.keySet());
  }

  /** Whether the node is a literal of a geometry datatype, well-formed or not. */
  public static boolean isGeometry(Node node) {
    return node.isLiteral() && FORMATS.containsKey(node.getLiteralDatatypeURI());
  }

  /**
   * Parses a geometry literal. One with no text is the empty geometry.
   *
   * @throws GeometryException if the node has no geometry datatype, is malformed, or is too large
   */
  public static Shape read(Node node) {
    Format format = node.isLiteral() ? FORMATS.get(node.getLiteralDatatypeURI()) : null;
    if (format == null) {
      throw new GeometryException(
          Reason.NOT_A_GEOMETRY,
          describe(node)
              + " is not a geometry; expected a literal such as \"POINT(1 2)\"^^geo:wktLiteral");
    }
    return read(node.getLiteralLexicalForm(), format);
  }

  private static String describe(Node node) {
    if (node.isLiteral()) {
      return "The literal %s of datatype <%s>"
          .formatted(Cursor.quote(node.getLiteralLexicalForm()), node.getLiteralDatatypeURI());
    }
    return node.isURI() ? "The IRI " + Cursor.quote(node.getURI()) : "A blank node or triple term";
  }

  /** Parses the text of a literal, as {@link #read(Node)} does. */
  public static Shape read(String text, Format format) {
    Limits.checkLength(text);
    return switch (format) {
      case WKT -> WktReader.read(text);
      case EWKB -> EwkbReader.read(text);
      case GML -> GmlReader.read(text);
      case GEOJSON -> GeoJsonReader.read(text);
      case KML -> KmlReader.read(text);
      case GEOCODE -> Geohash.read(text);
      case DGGS -> DggsText.read(text);
    };
  }

  /**
   * A literal of the shape's format that reads back as the same coordinates.
   *
   * @throws GeometryException if a coordinate is not finite
   */
  public static Node write(Shape shape) {
    return literal(text(shape), shape.format());
  }

  /** The text of the literal that {@link #write} gives. */
  public static String text(Shape shape) {
    return switch (shape.format()) {
      case WKT -> WktWriter.write(shape);
      case EWKB -> EwkbWriter.write(shape);
      case GML -> GmlWriter.write(shape, GmlVersion.V3_2);
      case GEOJSON -> GeoJsonWriter.write(shape);
      case KML -> KmlWriter.write(shape);
      case GEOCODE -> Geohash.write(shape);
      case DGGS -> DggsText.write(shape);
    };
  }

  static Node literal(String text, Format format) {
    return NodeFactory.createLiteralDT(text, DATATYPES.get(format));
  }
}
