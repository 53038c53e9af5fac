package org.geosparqlproxy.app.results;

import static org.geosparqlproxy.app.results.Output.utf8;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * SPARQL results as JSON, one row a line. Most answers go this way, so all fixed text is encoded
 * once.
 */
final class JsonRows implements ItemWriter<Binding> {
  private static final byte[] IRI = utf8("{\"type\":\"uri\",\"value\":\"");
  private static final byte[] BLANK = utf8("{\"type\":\"bnode\",\"value\":\"");
  private static final byte[] LITERAL = utf8("{\"type\":\"literal\",\"value\":\"");
  private static final byte[] LANGUAGE = utf8("\",\"xml:lang\":\"");
  private static final byte[] DIRECTION = utf8("\",\"its:dir\":\"");
  private static final byte[] DATATYPE = utf8("\",\"datatype\":\"");
  private static final byte[] TERM_END = utf8("\"}");
  private static final byte[] FIRST_ROW = utf8("\n{");
  private static final byte[] NEXT_ROW = utf8(",\n{");

  private final Output out;
  private final Var[] variables;
  private final byte[][] keys;
  private byte[] rowStart = FIRST_ROW;

  JsonRows(Output out, List<Var> variables) {
    this.out = out;
    this.variables = variables.toArray(Var[]::new);
    this.keys = new byte[this.variables.length][];
    out.write("{\"head\":{\"vars\":[");
    for (int i = 0; i < keys.length; i++) {
      String name = "\"" + this.variables[i].getVarName() + "\""; // SPARQL names need no escapes
      keys[i] = utf8(name + ":");
      out.write(i == 0 ? name : "," + name);
    }
    out.write("]},\"results\":{\"bindings\":[");
  }

  static String truth(boolean value) {
    return "{\"head\":{},\"boolean\":" + value + "}\n";
  }

  @Override
  public void write(Binding row) {
    out.write(rowStart);
    rowStart = NEXT_ROW;
    boolean first = true;
    for (int i = 0; i < variables.length; i++) {
      Node term = row.get(variables[i]);
      if (term != null) {
        if (!first) {
          out.write(',');
        }
        first = false;
        out.write(keys[i]);
        term(term);
      }
    }
    out.write('}');
  }

  @Override
  public void end() {
    out.write("\n]}}\n");
  }

  private void term(Node term) {
    if (term.isURI()) {
      field(IRI, term.getURI());
    } else if (term.isLiteral()) {
      literal(term);
    } else if (term.isBlank()) {
      field(BLANK, Terms.label(term));
    } else {
      triple(term.getTriple());
      return;
    }
    out.write(TERM_END);
  }

  private void literal(Node literal) {
    field(LITERAL, literal.getLiteralLexicalForm());
    if (Terms.hasLanguage(literal)) {
      field(LANGUAGE, literal.getLiteralLanguage());
      if (literal.getLiteralBaseDirection() != null) {
        field(DIRECTION, literal.getLiteralBaseDirection().direction());
      }
    } else if (Terms.isTyped(literal)) {
      field(DATATYPE, literal.getLiteralDatatypeURI());
    }
  }

  private void triple(Triple triple) {
    out.write("{\"type\":\"triple\",\"value\":{\"subject\":");
    term(triple.getSubject());
    out.write(",\"predicate\":");
    term(triple.getPredicate());
    out.write(",\"object\":");
    term(triple.getObject());
    out.write("}}");
  }

  private void field(byte[] start, String value) {
    out.write(start);
    out.write(value, Escapes.JSON);
  }
}
