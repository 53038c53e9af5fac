package org.geosparqlproxy.benchmarks.measure;

import static org.geosparqlproxy.benchmarks.report.Table.number;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.benchmarks.measure.Lab.Contender;
import org.geosparqlproxy.benchmarks.report.Table;
import org.geosparqlproxy.benchmarks.server.Server;
import org.geosparqlproxy.benchmarks.workload.Workload;

/** The proxy with a warm index beside Jena's GeoSPARQL Fuseki. */
final class AgainstJena {
  private AgainstJena() {}

  static Table measure(Lab lab) throws IOException {
    List<Workload> workloads = lab.workloads().stream().filter(Workload::isSpatial).toList();
    for (Workload workload : workloads) {
      lab.timing(Contender.INDEXED, workload);
    }
    Table table =
        new Table(
            "Index warm, beside Jena's GeoSPARQL",
            "Workload",
            "Proxy, ms",
            "Jena, ms",
            "Times faster");
    List<Double> ratios = new ArrayList<>();
    Duration timeout = Duration.ofSeconds(lab.options.jenaTimeout);
    Server server = lab.launcher.jena(lab.data(), timeout);
    try {
      boolean failed = false;
      for (Workload workload : workloads) {
        if (failed && !server.comesToRest(Duration.ofSeconds(4))) {
          server.close();
          server = lab.launcher.jena(lab.data(), timeout);
        }
        Timing jena = lab.stopwatch.time(server.endpoint(timeout), workload, lab::check);
        lab.record(Contender.JENA, workload, jena);
        Timing proxy = lab.timing(Contender.INDEXED, workload);
        table.row(workload.name(), proxy, jena, jena.millis() / proxy.millis());
        failed = jena.fault() != null;
        if (!failed) {
          ratios.add(jena.millis() / proxy.millis());
        }
      }
    } finally {
      server.close();
    }
    table.note(
        "Over the %d of %d workloads that Jena answers rightly within %d s, the geometric mean is %s."
            .formatted(
                ratios.size(),
                workloads.size(),
                timeout.toSeconds(),
                number(Timing.geometricMean(ratios))));
    return table;
  }
}
