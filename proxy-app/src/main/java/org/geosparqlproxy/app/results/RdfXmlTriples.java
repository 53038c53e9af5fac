package org.geosparqlproxy.app.results;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.util.SplitIRI;
import org.apache.jena.vocabulary.RDF;

/** RDF/XML, with one description for each triple, so that it can be streamed. */
final class RdfXmlTriples implements ItemWriter<Triple> {
  private static final String NAME = "RDF/XML";

  private final Output out;

  RdfXmlTriples(Output out) {
    this.out = out;
    out.write(Xml.DECLARATION + "<rdf:RDF xmlns:rdf=\"" + RDF.getURI() + "\">\n");
  }

  @Override
  public void write(Triple triple) {
    String predicate = triple.getPredicate().getURI();
    int split = SplitIRI.splitXML(predicate);
    if (split == 0 || split == predicate.length()) {
      throw Terms.unwritable(triple.getPredicate(), NAME); // it must end in an XML name
    }
    String element = "p:" + predicate.substring(split);
    out.write("<rdf:Description");
    reference("rdf:about", triple.getSubject());
    out.write("><" + element);
    Xml.attribute(out, "xmlns:p", predicate.substring(0, split));
    Node object = triple.getObject();
    if (object.isLiteral() && object.getLiteralBaseDirection() == null) {
      Xml.literal(out, object, "rdf:datatype");
      out.write("</" + element + ">");
    } else {
      reference("rdf:resource", object);
      out.write("/>");
    }
    out.write("</rdf:Description>\n");
  }

  @Override
  public void end() {
    out.write("</rdf:RDF>\n");
  }

  private void reference(String iriAttribute, Node node) {
    if (node.isURI()) {
      Xml.attribute(out, iriAttribute, node.getURI());
    } else if (node.isBlank()) {
      Xml.attribute(out, "rdf:nodeID", Terms.label(node));
    } else {
      throw Terms.unwritable(node, NAME);
    }
  }
}
