package org.geosparqlproxy.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A titled Markdown table, with paragraphs under it. */
public final class Table {
  private final String title;
  private final List<String> lines = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  public Table(String title, String... columns) {
    this.title = title;
    row((Object[]) columns);
    lines.add("| --- |" + " ---: |".repeat(columns.length - 1));
  }

  public void row(Object... cells) {
    lines.add(Arrays.stream(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |")));
  }

  public void note(String paragraph) {
    notes.add("\n" + paragraph + "\n");
  }

  private static String cell(Object value) {
    if (value instanceof Double measure) {
      return number(measure);
    }
    return value instanceof Number count
        ? String.format(Locale.ROOT, "%,d", count.longValue())
        : value.toString().replaceAll("[|\\s]+", " ");
  }

  /** Three significant digits, or a dash for what could not be measured. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    return Math.abs(value) >= 100
        ? String.format(Locale.ROOT, "%,.0f", value)
        : new BigDecimal(value).round(new MathContext(3)).toPlainString();
  }

  public String markdown() {
    return "### " + title + "\n\n" + String.join("\n", lines) + "\n" + String.join("", notes);
  }
}
