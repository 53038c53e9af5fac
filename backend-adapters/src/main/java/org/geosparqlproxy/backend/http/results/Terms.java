package org.geosparqlproxy.backend.http.results;

import java.util.UUID;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** Makes the RDF terms of one answer. Not thread-safe. */
public final class Terms {
  private static final String WKT = "http://www.opengis.net/ont/geosparql#wktLiteral";

  /** What Virtuoso turns a WKT literal's datatype into, and an empty point. */
  private static final String REPRINTED_WKT = "http://www.openlinksw.com/schemas/virtrdf#Geometry";

  private static final String REPRINTED_EMPTY_POINT = "POINT(1e+38 1e+38)";

  private final String labelPrefix;
  private RDFDatatype lastDatatype = XSDDatatype.XSDstring;

  /**
   * Starts on an answer.
   *
   * @param stableLabels whether a blank node's label means the same in other answers; if not, the
   *     nodes of this one equal no others
   */
  public Terms(boolean stableLabels) {
    labelPrefix = stableLabels ? "" : UUID.randomUUID() + "-";
  }

  public static boolean isWkt(@Nullable Node term) {
    return term != null && term.isLiteral() && term.getLiteralDatatypeURI().equals(WKT);
  }

  Node blank(String label) {
    return NodeFactory.createBlankNode(labelPrefix + label);
  }

  Node literal(
      String text,
      @Nullable String language,
      @Nullable String direction,
      @Nullable String datatype) {
    if (language != null && !language.isEmpty()) {
      return direction == null || direction.isEmpty()
          ? NodeFactory.createLiteralLang(text, language)
          : NodeFactory.createLiteralDirLang(text, language, direction);
    }
    if (datatype == null) {
      return NodeFactory.createLiteralString(text);
    }
    if (datatype.equals(REPRINTED_WKT)) {
      return literal(text.equals(REPRINTED_EMPTY_POINT) ? "POINT EMPTY" : text, null, null, WKT);
    }
    if (!datatype.equals(lastDatatype.getURI())) {
      lastDatatype = TypeMapper.getInstance().getSafeTypeByName(datatype);
    }
    return NodeFactory.createLiteralDT(text, lastDatatype);
  }

  /** The term for one that a parser of Jena's has made. */
  Node adopt(Node term) {
    if (term.isBlank()) {
      return blank(term.getBlankNodeLabel());
    }
    return term.isLiteral() && term.getLiteralDatatypeURI().equals(REPRINTED_WKT)
        ? literal(term.getLiteralLexicalForm(), null, null, REPRINTED_WKT)
        : term;
  }
}
