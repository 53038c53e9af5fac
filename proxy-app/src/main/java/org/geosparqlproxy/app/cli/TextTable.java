package org.geosparqlproxy.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.util.FmtUtils;
import org.jspecify.annotations.Nullable;

/** Lays rows out for people. The first batch sets the widths; a longer value is never cut. */
final class TextTable {
  private static final int MAX_PADDED_WIDTH = 48;

  private final List<Var> variables;
  private final PrefixMapping prefixes;
  private int @Nullable [] widths;

  TextTable(List<Var> variables, PrefixMapping prefixes) {
    this.variables = variables;
    this.prefixes = prefixes;
  }

  /** The lines of a batch, after the heading if it is the first. */
  String lines(List<Binding> batch) {
    List<List<String>> rows = new ArrayList<>();
    batch.forEach(row -> rows.add(variables.stream().map(v -> text(row.get(v))).toList()));
    if (widths == null) {
      rows.add(0, variables.stream().map(Var::getVarName).toList());
      widths = IntStream.range(0, variables.size()).map(column -> width(rows, column)).toArray();
      rows.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    }
    StringBuilder lines = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        line.add(cell + " ".repeat(Math.max(0, widths[column] - cell.length())));
      }
      lines.append(line.toString().stripTrailing()).append('\n');
    }
    return lines.toString();
  }

  private static int width(List<List<String>> rows, int column) {
    int longest = rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    return Math.min(longest, MAX_PADDED_WIDTH);
  }

  private String text(@Nullable Node term) {
    if (term == null) {
      return "";
    }
    if (term.isBlank()) {
      return "_:" + term.getBlankNodeLabel();
    }
    if (!term.isLiteral()) {
      return FmtUtils.stringForNode(term, prefixes);
    }
    String language = term.getLiteralLanguage();
    return term.getLiteralLexicalForm().replace("\n", "\\n")
        + (language.isEmpty() ? "" : "@" + language);
  }
}
