package org.geosparqlproxy.app.results;

import org.apache.jena.graph.Node;

/** What the two XML formats share. */
final class Xml {
  static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private Xml() {}

  static void attribute(Output out, String name, String value) {
    out.write(" " + name + "=\"");
    out.write(value, Escapes.XML);
    out.write('"');
  }

  /** Ends an open start tag with the literal's language or datatype, and writes its text. */
  static void literal(Output out, Node literal, String datatypeAttribute) {
    if (Terms.hasLanguage(literal)) {
      attribute(out, "xml:lang", literal.getLiteralLanguage());
    } else if (Terms.isTyped(literal)) {
      attribute(out, datatypeAttribute, literal.getLiteralDatatypeURI());
    }
    out.write('>');
    out.write(literal.getLiteralLexicalForm(), Escapes.XML);
  }
}
