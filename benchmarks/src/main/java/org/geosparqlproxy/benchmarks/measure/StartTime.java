package org.geosparqlproxy.benchmarks.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.benchmarks.report.Table;
import org.geosparqlproxy.benchmarks.server.Server;

/** The time from starting the jar until it says that it is ready. */
final class StartTime {
  private static final int STARTS = 3;

  private StartTime() {}

  static Table measure(Lab lab) throws IOException {
    Table table = new Table("Start-up", "Store", "Ready after, ms");
    table.row("Fuseki", time(lab, "--backend=" + lab.store().uri()));
    table.row("Embedded, with the demo data", time(lab));
    return table;
  }

  private static Timing time(Lab lab, String... flags) throws IOException {
    List<Double> samples = new ArrayList<>();
    for (int start = 0; start < Math.min(STARTS, lab.options.runs); start++) {
      try (Server proxy = lab.launcher.proxy("2g", flags)) {
        samples.add((double) proxy.startTime().toMillis());
      }
    }
    return Timing.of(samples);
  }
}
