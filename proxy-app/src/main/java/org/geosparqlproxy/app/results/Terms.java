package org.geosparqlproxy.app.results;

import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.ProblemException;

/** What all formats need to know of RDF terms. */
final class Terms {
  private static final String XSD_STRING = XSDDatatype.XSDstring.getURI();

  private Terms() {}

  /** A label that is legal in every format, and that needs no table of the nodes seen so far. */
  static String label(Node blank) {
    return "B" + NodeFmtLib.encodeBNodeLabel(blank.getBlankNodeLabel());
  }

  /** The term with no mark of its kind, language or datatype. */
  static String plainText(Node term) {
    if (term.isURI()) {
      return term.getURI();
    }
    return term.isLiteral() ? term.getLiteralLexicalForm() : NodeFmtLib.strNT(term);
  }

  static boolean hasLanguage(Node literal) {
    return !literal.getLiteralLanguage().isEmpty();
  }

  /** Whether a literal with no language needs its datatype written. */
  static boolean isTyped(Node literal) {
    return !XSD_STRING.equals(literal.getLiteralDatatypeURI());
  }

  /** The failure for a term that a format has no way to write. */
  static ProblemException unwritable(Node term, String format) {
    return new ProblemException(
        ErrorCode.NOT_ACCEPTABLE,
        "%s cannot carry %s; ask for another format.".formatted(format, NodeFmtLib.strNT(term)));
  }
}
