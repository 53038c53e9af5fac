package org.geosparqlproxy.app.results;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/** SPARQL results as CSV or TSV, as the W3C defines them. */
final class SeparatedRows implements ItemWriter<Binding> {
  /** The two formats' differences. */
  record Style(char separator, String lineEnd, String variableMark, Function<Node, String> cell) {
    /** The W3C gives no form to ASK. This is the one that Fuseki gives it. */
    String truth(boolean value) {
      return variableMark + "_askResult" + lineEnd + value + lineEnd;
    }
  }

  static final Style CSV = new Style(',', "\r\n", "", term -> quoted(Terms.plainText(term)));
  static final Style TSV = new Style('\t', "\n", "?", TurtleTerms.NO_PREFIXES::text);

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]");

  private final Output out;
  private final List<Var> variables;
  private final Style style;

  SeparatedRows(Output out, List<Var> variables, Style style) {
    this.out = out;
    this.variables = variables;
    this.style = style;
    line(variable -> style.variableMark() + variable.getVarName());
  }

  @Override
  public void write(Binding row) {
    line(variable -> row.contains(variable) ? style.cell().apply(row.get(variable)) : "");
  }

  private void line(Function<Var, String> cell) {
    for (int i = 0; i < variables.size(); i++) {
      if (i > 0) {
        out.write(style.separator());
      }
      out.write(cell.apply(variables.get(i)));
    }
    out.write(style.lineEnd());
  }

  private static String quoted(String text) {
    return text.isEmpty() || NEEDS_QUOTES.matcher(text).find()
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
