package org.geosparqlproxy.benchmarks.workload;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ResultSet;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/** A table of text, so that SPARQL, SQL and CSV answers can be compared. Unbound is empty. */
public record Answer(List<List<String>> rows) {
  private static final Pattern MEASURE = Pattern.compile("-?\\d+\\.\\d+([eE][-+]?\\d+)?");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");

  /** Relative, for numbers with a fraction. Counts must be equal. */
  private static final double TOLERANCE = 1e-4;

  /** Reads SPARQL results. */
  public static Answer parse(byte[] body, Lang format) {
    ResultSet results = ResultSetMgr.read(new ByteArrayInputStream(body), format);
    List<List<String>> rows = new ArrayList<>();
    while (results.hasNext()) {
      Binding row = results.nextBinding();
      rows.add(results.getResultVars().stream().map(name -> text(row.get(name))).toList());
    }
    return new Answer(rows);
  }

  private static String text(@Nullable Node node) {
    if (node == null) {
      return "";
    }
    return node.isLiteral() ? node.getLiteralLexicalForm() : node.toString();
  }

  /** How this differs from the expected answer; empty if they agree. */
  public Optional<String> differenceFrom(Answer expected, boolean ordered) {
    if (rows.size() != expected.rows.size()) {
      return Optional.of("%d rows, expected %d".formatted(rows.size(), expected.rows.size()));
    }
    List<List<String>> got = ordered ? rows : sorted();
    List<List<String>> wanted = ordered ? expected.rows : expected.sorted();
    for (int i = 0; i < got.size(); i++) {
      if (!agree(got.get(i), wanted.get(i))) {
        return Optional.of("got %s, expected %s".formatted(got.get(i), wanted.get(i)));
      }
    }
    return Optional.empty();
  }

  private List<List<String>> sorted() {
    return rows.stream().sorted(Comparator.comparing(row -> String.join("\t", row))).toList();
  }

  private static boolean agree(List<String> got, List<String> wanted) {
    boolean agree = got.size() == wanted.size();
    for (int i = 0; agree && i < got.size(); i++) {
      agree = got.get(i).equals(wanted.get(i)) || isClose(got.get(i), wanted.get(i));
    }
    return agree;
  }

  private static boolean isClose(String got, String wanted) {
    if (!NUMBER.matcher(got).matches() || !NUMBER.matcher(wanted).matches()) {
      return false;
    }
    double tolerance = MEASURE.matcher(wanted).matches() ? TOLERANCE : 0;
    double expected = Double.parseDouble(wanted);
    return Math.abs(Double.parseDouble(got) - expected) <= tolerance * Math.abs(expected);
  }
}
