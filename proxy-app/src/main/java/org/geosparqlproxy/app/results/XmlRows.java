package org.geosparqlproxy.app.results;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/** SPARQL results as XML, one row a line. */
final class XmlRows implements ItemWriter<Binding> {
  private static final String START =
      Xml.DECLARATION + "<sparql xmlns=\"http://www.w3.org/2005/sparql-results#\">\n";

  private final Output out;
  private final List<Var> variables;

  XmlRows(Output out, List<Var> variables) {
    this.out = out;
    this.variables = variables;
    out.write(START + "<head>");
    for (Var variable : variables) {
      out.write("<variable name=\"" + variable.getVarName() + "\"/>");
    }
    out.write("</head>\n<results>\n");
  }

  static String truth(boolean value) {
    return START + "<head/>\n<boolean>" + value + "</boolean>\n</sparql>\n";
  }

  @Override
  public void write(Binding row) {
    out.write("<result>");
    for (Var variable : variables) {
      Node term = row.get(variable);
      if (term != null) {
        out.write("<binding name=\"" + variable.getVarName() + "\">");
        term(term);
        out.write("</binding>");
      }
    }
    out.write("</result>\n");
  }

  @Override
  public void end() {
    out.write("</results>\n</sparql>\n");
  }

  private void term(Node term) {
    if (term.isURI()) {
      out.write("<uri>");
      out.write(term.getURI(), Escapes.XML);
      out.write("</uri>");
    } else if (term.isLiteral()) {
      out.write("<literal");
      if (term.getLiteralBaseDirection() != null) {
        Xml.attribute(out, "xmlns:its", "http://www.w3.org/2005/11/its");
        Xml.attribute(out, "its:dir", term.getLiteralBaseDirection().direction());
      }
      Xml.literal(out, term, "datatype");
      out.write("</literal>");
    } else if (term.isBlank()) {
      out.write("<bnode>" + Terms.label(term) + "</bnode>");
    } else {
      triple(term.getTriple());
    }
  }

  private void triple(Triple triple) {
    out.write("<triple><subject>");
    term(triple.getSubject());
    out.write("</subject><predicate>");
    term(triple.getPredicate());
    out.write("</predicate><object>");
    term(triple.getObject());
    out.write("</object></triple>");
  }
}
