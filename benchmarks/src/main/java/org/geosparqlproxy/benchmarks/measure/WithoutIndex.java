package org.geosparqlproxy.benchmarks.measure;

import static org.geosparqlproxy.benchmarks.report.Table.number;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.geosparqlproxy.benchmarks.data.Feature;
import org.geosparqlproxy.benchmarks.measure.Lab.Contender;
import org.geosparqlproxy.benchmarks.report.Table;
import org.geosparqlproxy.benchmarks.server.CountingRelay;
import org.geosparqlproxy.benchmarks.server.Endpoint;
import org.geosparqlproxy.benchmarks.server.Server;
import org.geosparqlproxy.benchmarks.server.Target;
import org.geosparqlproxy.benchmarks.workload.Answer;
import org.geosparqlproxy.benchmarks.workload.Layers;
import org.geosparqlproxy.benchmarks.workload.Workload;

/** Joins with the index off beside a download and PostGIS, and the rows that a search moves. */
final class WithoutIndex {
  private WithoutIndex() {}

  static Table measure(Lab lab) throws IOException {
    Table table =
        new Table(
            "Index off", "Workload", "Proxy, ms", "Layers as JSON, ms", "PostGIS, ms", "Ratio");
    for (Workload join : lab.workloads("04", "05", "06", "07", "10")) {
      Timing postgis = lab.timing(Contender.POSTGIS, join);
      double download = 0;
      for (String layer : Layers.of(join)) {
        download += download(lab, layer).millis();
      }
      Timing proxy = lab.timing(Contender.UNINDEXED, join);
      double allowed = download + postgis.millis() + Lab.POSTGIS_ALLOWANCE;
      table.row(join.name(), proxy, download, postgis, proxy.millis() / allowed);
    }
    table.note(
        "A ratio is the proxy's time over the sum of the download, PostGIS's time and 5 ms.");
    countRows(lab, table);
    return table;
  }

  private static Timing download(Lab lab, String layer) throws IOException {
    Endpoint store = lab.store();
    Target unread =
        workload -> {
          store.fetch(workload.sparql());
          return () -> new Answer(List.of());
        };
    return lab.stopwatch.time(
        unread, new Workload("layer", layer, null, null), (workload, answer) -> Optional.empty());
  }

  private static void countRows(Lab lab, Table table) throws IOException {
    long points = lab.features().stream().filter(Feature::isPoint).count();
    try (CountingRelay relay = new CountingRelay(lab.store());
        Server proxy = lab.launcher.proxy("2g", "--backend=" + relay.uri(), Lab.INDEX_OFF)) {
      for (Workload search : lab.workloads("01", "08")) {
        Timing direct = lab.timing(Contender.UNINDEXED, search);
        relay.takeRows();
        Timing relayed =
            lab.required(Stopwatch.once(proxy.endpoint(lab.timeout), search, lab::check));
        long rows = relay.takeRows();
        table.note(
            relayed.fault() != null
                ? search.name() + ": " + relayed
                : "%s takes %s ms, and the store sends %,d rows: %s%% of the %,d points."
                    .formatted(search.name(), direct, rows, number(100.0 * rows / points), points));
      }
    }
  }
}
