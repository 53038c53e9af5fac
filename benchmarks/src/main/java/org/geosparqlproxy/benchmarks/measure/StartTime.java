package org.geosparqlproxy.benchmarks.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.benchmarks.report.Table;
import org.geosparqlproxy.benchmarks.server.Endpoint;
import org.geosparqlproxy.benchmarks.server.Server;
import org.geosparqlproxy.benchmarks.workload.Workload;

/** The time from starting the jar until it says that it is ready, and its first look-ups. */
final class StartTime {
  private static final int STARTS = 3;
  private static final int EARLY_RUNS = 5;

  private StartTime() {}

  static Table measure(Lab lab) throws IOException {
    Table table = new Table("Start-up", "Store", "Ready after, ms");
    table.row("Fuseki", time(lab, "--backend=" + lab.store().uri()));
    table.row("Embedded, with the demo data", time(lab));
    table.note(
        "Straight after a start and one run of each workload, the median of %d runs in ms: %s."
            .formatted(EARLY_RUNS, String.join("; ", earlyLookUps(lab))));
    return table;
  }

  private static List<String> earlyLookUps(Lab lab) throws IOException {
    List<String> times = new ArrayList<>();
    try (Server server = lab.launcher.proxy("2g", "--backend=" + lab.store().uri(), Lab.INDEX_ON)) {
      Endpoint proxy = server.endpoint(lab.timeout);
      lab.warmIndex(proxy);
      for (Workload workload : lab.workloads("01", "02", "08", "09")) {
        List<Double> samples = new ArrayList<>();
        for (int run = 0; run < EARLY_RUNS; run++) {
          samples.add(lab.required(Stopwatch.once(proxy, workload, lab::check)).millis());
        }
        times.add(workload.name() + " " + Timing.of(samples));
      }
    }
    return times;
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
