package org.geosparqlproxy.benchmarks.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Times by workload and system, as bars on a logarithmic axis from 0.1 ms to 100 s. */
public final class Chart {
  private static final List<String> COLOURS = List.of("#0072b2", "#56b4e9", "#e69f00", "#999999");
  private static final List<String> TICKS =
      List.of("0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s", "100 s");
  private static final int LEFT = 160;
  private static final int TOP = 56;
  private static final int DECADE = 100;
  private static final int BAR = 11;
  private static final int WIDTH = LEFT + DECADE * TICKS.size() - 30;

  private final List<String> systems;
  private final Map<String, Map<String, Double>> millis = new TreeMap<>();

  /** A chart for up to four systems, in this order. One with no time is left out. */
  public Chart(List<String> systems) {
    this.systems = systems;
  }

  /** Adds a time; NaN stands for no right answer. */
  public void add(String workload, String system, double time) {
    millis.computeIfAbsent(workload, name -> new LinkedHashMap<>()).put(system, time);
  }

  public boolean isEmpty() {
    return millis.isEmpty();
  }

  public String svg() {
    List<String> shown =
        systems.stream()
            .filter(s -> millis.values().stream().anyMatch(t -> t.containsKey(s)))
            .toList();
    int group = BAR * (shown.size() + 1);
    int height = TOP + group * millis.size();
    List<String> parts = new ArrayList<>();
    parts.add(
        ("<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' font-family='sans-serif' font-size='10'>"
                + "<title>Median time of each workload; shorter is better</title>")
            .formatted(WIDTH, height));
    parts.add(rectangle(0, 0, WIDTH, height, "white"));
    for (int i = 0; i < shown.size(); i++) {
      parts.add(rectangle(LEFT + 150 * i, 10, BAR, BAR, colour(shown.get(i))));
      parts.add(text(LEFT + 150 * i + BAR + 4, 19, "start", shown.get(i)));
    }
    for (int i = 0; i < TICKS.size(); i++) {
      parts.add(rectangle(LEFT + DECADE * i, TOP - 8, 1, height - TOP, "#dddddd"));
      parts.add(text(LEFT + DECADE * i, TOP - 14, "middle", TICKS.get(i)));
    }
    int y = TOP;
    for (Map.Entry<String, Map<String, Double>> workload : millis.entrySet()) {
      parts.add(text(LEFT - 8, y + group / 2, "end", workload.getKey()));
      for (int i = 0; i < shown.size(); i++) {
        Double time = workload.getValue().get(shown.get(i));
        parts.add(time == null ? "" : bar(y + BAR * i, time, shown.get(i)));
      }
      y += group;
    }
    return String.join("\n", parts) + "\n</svg>\n";
  }

  private String bar(int y, double time, String system) {
    if (Double.isNaN(time)) {
      return text(LEFT + 4, y + BAR - 2, "start", system + ": no right answer in time");
    }
    int length = (int) Math.max(1, Math.min(TICKS.size() - 1, Math.log10(time) + 1) * DECADE);
    return rectangle(LEFT, y, length, BAR - 1, colour(system))
        + text(LEFT + length + 4, y + BAR - 2, "start", Table.number(time) + " ms");
  }

  private String colour(String system) {
    return COLOURS.get(systems.indexOf(system));
  }

  private static String rectangle(int x, int y, int width, int height, String colour) {
    return String.format(
        Locale.ROOT,
        "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
        x,
        y,
        width,
        height,
        colour);
  }

  private static String text(int x, int y, String anchor, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
    return String.format(
        Locale.ROOT, "<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, escaped);
  }
}
