package org.geosparqlproxy.benchmarks.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.geosparqlproxy.benchmarks.measure.Lab.Contender;
import org.geosparqlproxy.benchmarks.report.Table;
import org.geosparqlproxy.benchmarks.server.Endpoint;
import org.geosparqlproxy.benchmarks.workload.Workload;

/** What the proxy adds to a query with nothing spatial in it. */
final class PassThrough {
  private static final int PAIRS_PER_RUN = 15;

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
      // In random turns: with a fixed order, a rhythm in the store can favour one side.
      List<Endpoint> turns = new ArrayList<>();
      for (int pair = 0; pair < PAIRS_PER_RUN * lab.options.runs; pair++) {
        turns.addAll(List.of(store, proxy));
      }
      Collections.shuffle(turns, new Random(lab.options.seed));
      List<Double> direct = new ArrayList<>();
      List<Double> proxied = new ArrayList<>();
      for (Endpoint turn : turns) {
        double millis = lab.required(Stopwatch.once(turn, workload, lab::check)).millis();
        (turn.equals(store) ? direct : proxied).add(millis);
      }
      double base = Timing.of(direct).millis();
      double added = Timing.of(proxied).millis() - base;
      table.row(workload.name(), base, base + added, added, 100 * added / base);
    }
    return table;
  }
}
