package org.geosparqlproxy.benchmarks.measure;

import static org.geosparqlproxy.benchmarks.report.Table.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.geosparqlproxy.benchmarks.measure.Lab.Contender;
import org.geosparqlproxy.benchmarks.report.Table;
import org.geosparqlproxy.benchmarks.server.Target;
import org.geosparqlproxy.benchmarks.workload.FreshConstants;
import org.geosparqlproxy.benchmarks.workload.Workload;

/** The proxy with a warm index beside PostGIS: as written, and with constants not seen before. */
final class AgainstPostgis {
  private AgainstPostgis() {}

  static Table measure(Lab lab) throws IOException {
    Table table =
        new Table(
            "Index warm, beside PostGIS",
            "Workload",
            "Proxy, ms",
            "PostGIS, ms",
            "Ratio",
            "Fresh: proxy, ms",
            "Fresh: PostGIS, ms",
            "Fresh: ratio");
    List<Double> ratios = new ArrayList<>();
    List<Double> freshRatios = new ArrayList<>();
    for (Workload workload : lab.workloads().stream().filter(Workload::isSpatial).toList()) {
      Timing postgis = lab.timing(Contender.POSTGIS, workload);
      Timing proxy = lab.timing(Contender.INDEXED, workload);
      double ratio = ratio(proxy, postgis);
      ratios.add(ratio);
      if (!FreshConstants.appliesTo(workload)) {
        freshRatios.add(ratio);
        table.row(workload.name(), proxy, postgis, ratio, "", "", "");
        continue;
      }
      SplittableRandom random = new SplittableRandom();
      List<Workload> variants =
          Stream.generate(() -> FreshConstants.of(workload, random))
              .limit(lab.options.runs)
              .toList();
      Timing freshPostgis = timeFresh(lab, lab.postgis(), workload, variants);
      Timing freshProxy = lab.required(timeFresh(lab, lab.proxy(Lab.INDEX_ON), workload, variants));
      double freshRatio = ratio(freshProxy, freshPostgis);
      freshRatios.add(freshRatio);
      table.row(workload.name(), proxy, postgis, ratio, freshProxy, freshPostgis, freshRatio);
    }
    table.note(
        "A ratio is the proxy's time over PostGIS's time plus 5 ms. As written: %s. With fresh constants: %s."
            .formatted(summary(ratios), summary(freshRatios)));
    return table;
  }

  /** Each variant is timed once, on each system. Other variants warm it up. */
  private static Timing timeFresh(
      Lab lab, Target target, Workload original, List<Workload> variants) {
    SplittableRandom random = new SplittableRandom();
    return lab.stopwatch.time(
        target, () -> FreshConstants.of(original, random), variants.iterator()::next, lab::check);
  }

  private static double ratio(Timing proxy, Timing postgis) {
    return proxy.millis() / (postgis.millis() + Lab.POSTGIS_ALLOWANCE);
  }

  private static String summary(List<Double> ratios) {
    return "geometric mean %s, worst %s"
        .formatted(
            number(Timing.geometricMean(ratios)),
            number(ratios.stream().max(Double::compare).orElse(Double.NaN)));
  }
}
