package org.geosparqlproxy.functions;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.TimeZone;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.geosparqlproxy.functions.table.Type;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;

/** Converts between Jena's values and the Java values that the table works on. */
final class Values {
  private static final int LONGEST_QUOTE = 100;

  private Values() {}

  static Object read(NodeValue value, Type type) {
    return switch (type) {
      case GEOMETRY ->
          value instanceof GeometryValue parsed ? parsed.shape() : Literals.read(value.asNode());
      case DOUBLE -> number(value);
      case INTEGER -> integer(value);
      case STRING -> string(value);
      case IRI -> iri(value);
      case DATE_TIME -> instant(value);
      case BOOLEAN -> throw new IllegalArgumentException("No function takes a boolean");
    };
  }

  static NodeValue write(Object result, Type type) {
    return switch (type) {
      case GEOMETRY -> geometry(result);
      case BOOLEAN -> NodeValue.booleanReturn((Boolean) result);
      case DOUBLE -> NodeValue.makeDouble(finite((Double) result));
      case INTEGER -> NodeValue.makeInteger((Integer) result);
      case IRI ->
          NodeValue.makeNode(NodeFactory.createLiteralDT((String) result, XSDDatatype.XSDanyURI));
      case STRING, DATE_TIME -> throw new IllegalArgumentException("No function returns " + type);
    };
  }

  private static NodeValue geometry(Object result) {
    if (result instanceof Node literal) {
      return NodeValue.makeNode(literal);
    }
    Shape shape = (Shape) result;
    // Checked now, because the literal is written later, where nobody expects an error.
    if (shape.cells().isEmpty()) {
      shape.geometry().apply(new FiniteCheck());
    }
    return new GeometryValue(shape);
  }

  private static double finite(double result) {
    if (!Double.isFinite(result)) {
      throw new GeometryException(
          Reason.OUT_OF_RANGE, "The result is too large for a double; use smaller numbers");
    }
    return result;
  }

  private static double number(NodeValue value) {
    if (!value.isNumber() || !Double.isFinite(value.getDouble())) {
      throw expected("a finite number, such as 2.5", value);
    }
    return value.getDouble();
  }

  /** Saturates, since no geometry has as many parts as an int can count. */
  private static int integer(NodeValue value) {
    if (!value.isNumber() || value.getDouble() != Math.rint(value.getDouble())) {
      throw expected("a whole number, such as 1", value);
    }
    return (int) value.getDouble();
  }

  /** Resolutions and GML versions are strings to the standard, and numbers to most people. */
  private static String string(NodeValue value) {
    if (!value.isString() && !value.isNumber()) {
      throw expected("a string", value);
    }
    return value.asNode().getLiteralLexicalForm();
  }

  private static String iri(NodeValue value) {
    Node node = value.asNode();
    if (node.isURI()) {
      return node.getURI();
    }
    if (value.isString()
        || (node.isLiteral()
            && XSDDatatype.XSDanyURI.getURI().equals(node.getLiteralDatatypeURI()))) {
      return node.getLiteralLexicalForm().strip();
    }
    throw expected("an IRI or an xsd:anyURI literal", value);
  }

  private static Instant instant(NodeValue value) {
    if (!value.isDateTime()) {
      throw expected("a time, such as \"2020-01-01T00:00:00Z\"^^xsd:dateTime", value);
    }
    XMLGregorianCalendar time = value.getDateTime();
    TimeZone zone =
        time.getTimezone() == DatatypeConstants.FIELD_UNDEFINED
            ? TimeZone.getTimeZone(ZoneOffset.UTC)
            : null;
    return time.toGregorianCalendar(zone, null, null).toInstant();
  }

  private static GeometryException expected(String what, NodeValue value) {
    String found = value.toString();
    if (found.length() > LONGEST_QUOTE) {
      found = found.substring(0, LONGEST_QUOTE) + "...";
    }
    return new GeometryException(Reason.BAD_ARGUMENT, "Expected " + what + ", but found " + found);
  }

  private static final class FiniteCheck implements CoordinateSequenceFilter {
    @Override
    public void filter(CoordinateSequence vertices, int vertex) {
      finite(vertices.getX(vertex));
      finite(vertices.getY(vertex));
      // NaN stands for no Z.
      double z = vertices.getZ(vertex);
      finite(Double.isNaN(z) ? 0 : z);
    }

    @Override
    public boolean isDone() {
      return false;
    }

    @Override
    public boolean isGeometryChanged() {
      return false;
    }
  }
}
