package org.geosparqlproxy.benchmarks.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.benchmarks.measure.Lab.Contender;
import org.geosparqlproxy.benchmarks.report.Table;
import org.geosparqlproxy.benchmarks.server.Endpoint;
import org.geosparqlproxy.benchmarks.workload.Workload;

/** What the proxy adds to a query with nothing spatial in it. */
final class PassThrough {
  private static final int PAIRS_PER_RUN = 5;

  private PassThrough() {}

  static Table measure(Lab lab) throws IOException {
    Table table =
        new Table(
            "Queries that pass through",
            "Workload",
            "Store, ms",
            "Proxy, ms",
            "Added, ms",
            "Added, %");
    Endpoint store = lab.store();
    Endpoint proxy = lab.proxy(Lab.INDEX_ON);
    for (Workload workload : lab.workloads().stream().filter(w -> !w.isSpatial()).toList()) {
      lab.stopwatch.time(store, workload, lab::check);
      lab.timing(Contender.INDEXED, workload);
      // In turns, so that the store's own warming up favours neither.
      List<Double> direct = new ArrayList<>();
      List<Double> proxied = new ArrayList<>();
      for (int pair = 0; pair < PAIRS_PER_RUN * lab.options.runs; pair++) {
        direct.add(Stopwatch.once(store, workload, lab::check).millis());
        proxied.add(lab.required(Stopwatch.once(proxy, workload, lab::check)).millis());
      }
      double base = Timing.of(direct).millis();
      double added = Timing.of(proxied).millis() - base;
      table.row(workload.name(), base, base + added, added, 100 * added / base);
    }
    return table;
  }
}
