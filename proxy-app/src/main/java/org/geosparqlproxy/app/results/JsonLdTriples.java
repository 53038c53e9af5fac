package org.geosparqlproxy.app.results;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** JSON-LD in expanded form, with one node object for each triple, so that it can be streamed. */
final class JsonLdTriples implements ItemWriter<Triple> {
  private final Output out;
  private String separator = "\n";

  JsonLdTriples(Output out) {
    this.out = out;
    out.write('[');
  }

  @Override
  public void write(Triple triple) {
    string(separator + "{\"@id\":", id(triple.getSubject()));
    separator = ",\n";
    string(",", triple.getPredicate().getURI());
    Node object = triple.getObject();
    if (object.isLiteral()) {
      literal(object);
    } else {
      string(":[{\"@id\":", id(object));
    }
    out.write("}]}");
  }

  @Override
  public void end() {
    out.write("\n]\n");
  }

  private void literal(Node literal) {
    string(":[{\"@value\":", literal.getLiteralLexicalForm());
    if (Terms.hasLanguage(literal)) {
      string(",\"@language\":", literal.getLiteralLanguage());
      if (literal.getLiteralBaseDirection() != null) {
        string(",\"@direction\":", literal.getLiteralBaseDirection().direction());
      }
    } else if (Terms.isTyped(literal)) {
      string(",\"@type\":", literal.getLiteralDatatypeURI());
    }
  }

  private static String id(Node node) {
    if (!node.isURI() && !node.isBlank()) {
      throw Terms.unwritable(node, "JSON-LD");
    }
    return Terms.plainText(node);
  }

  private void string(String before, String value) {
    out.write(before);
    out.write('"');
    out.write(value, Escapes.JSON);
    out.write('"');
  }
}
