package org.geosparqlproxy.benchmarks.measure;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geosparqlproxy.benchmarks.data.Copies;
import org.geosparqlproxy.benchmarks.data.Feature;
import org.geosparqlproxy.benchmarks.data.Position;
import org.geosparqlproxy.benchmarks.report.Table;
import org.geosparqlproxy.benchmarks.server.Endpoint;
import org.geosparqlproxy.benchmarks.server.Server;
import org.geosparqlproxy.benchmarks.workload.Answer;
import org.geosparqlproxy.benchmarks.workload.FreshConstants;
import org.geosparqlproxy.benchmarks.workload.Workload;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.literal.Literals;
import org.locationtech.jts.geom.Envelope;

/** Loading, joining and searching many times the points, and the heap that they take. */
final class Scaling {
  private static final String HEAP = "4g";

  /** Copies lie a little apart from their original, so a few cross a border. */
  private static final double COUNT_TOLERANCE = 0.01;

  private record Result(
      long points,
      Timing load,
      Timing join,
      Timing window,
      long windowRows,
      double bytesPerPoint) {}

  private final Lab lab;
  private final Workload window;
  private final Workload join;
  private final Envelope box;

  /** The sum of the join's last column for each point, in the first answer. */
  private double matchesPerPoint = Double.NaN;

  private Scaling(Lab lab) throws IOException {
    this.lab = lab;
    window = lab.workload("01");
    join = lab.workload("04");
    box =
        Literals.read(FreshConstants.firstGeometry(window), Format.WKT)
            .geometry()
            .getEnvelopeInternal();
  }

  static Table measure(Lab lab) throws IOException {
    Scaling scaling = new Scaling(lab);
    Result small = scaling.run(lab.store(), 0, Long.MAX_VALUE);
    Result large;
    try (Server store = lab.launcher.store(lab.data(), lab.options.factor - 1)) {
      large = scaling.run(store.endpoint(lab.timeout), lab.options.factor - 1, small.windowRows());
    }
    Table table =
        new Table(
            "More points",
            "Measure",
            "%,d points".formatted(small.points()),
            "%,d points".formatted(large.points()),
            "Ratio");
    compare(table, "First query, which loads the index, ms", small.load(), large.load());
    compare(table, "Warm join (04), ms", small.join(), large.join());
    compare(table, "Warm window (01), ms", small.window(), large.window());
    table.row("Rows in the window", small.windowRows(), large.windowRows(), "");
    table.row(
        "Heap for each point with its IRI, bytes",
        small.bytesPerPoint(),
        large.bytesPerPoint(),
        "");
    return table;
  }

  private static void compare(Table table, String name, Timing small, Timing large) {
    table.row(name, small, large, large.millis() / small.millis());
  }

  private Result run(Endpoint store, int copies, long windowRows) throws IOException {
    long points = (copies + 1) * lab.features().stream().filter(Feature::isPoint).count();
    Workload narrowed = windowWith(copies, windowRows);
    try (Server server = lab.settledProxy(HEAP, "--backend=" + store.uri(), Lab.INDEX_ON)) {
      Endpoint proxy = server.endpoint(lab.timeout);
      // Another layer first, so that classes and connections are not counted as points.
      proxy.fetch(lab.workload("02").sparql());
      long before = server.liveBytes();
      Timing load = lab.required(Stopwatch.once(proxy, narrowed, lab::check));
      Timing warmWindow = lab.required(lab.stopwatch.time(proxy, narrowed, lab::check));
      double bytes = (server.liveBytes() - before) / (double) points;
      Timing warmJoin =
          lab.required(
              lab.stopwatch.time(proxy, join, (any, answer) -> checkJoin(answer, copies, points)));
      long rows = narrowed.expected() == null ? 0 : narrowed.expected().rows().size();
      return new Result(points, load, warmJoin, warmWindow, rows, bytes);
    }
  }

  /** The window, cut off in the east so that it holds about so many points, with its answer. */
  private Workload windowWith(int copies, long rows) {
    List<Feature> inside =
        Stream.concat(
                lab.features().stream().filter(Feature::isPoint), Copies.of(lab.features(), copies))
            .filter(point -> isInside(Position.of(point.wkt())))
            .toList();
    double east =
        inside.stream()
            .mapToDouble(point -> Position.of(point.wkt()).x())
            .sorted()
            .skip(rows)
            .findFirst()
            .orElse(box.getMaxX());
    List<List<String>> expected =
        inside.stream()
            .filter(point -> Position.of(point.wkt()).x() < east)
            .map(point -> List.of(point.iri()))
            .toList();
    String polygon =
        "POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %4$s,%1$s %2$s))"
            .formatted(box.getMinX(), box.getMinY(), east, box.getMaxY());
    String query = window.sparql().replace(FreshConstants.firstGeometry(window), polygon);
    return new Workload(window.name(), query, null, new Answer(expected));
  }

  private boolean isInside(Position at) {
    return at.x() > box.getMinX()
        && at.x() < box.getMaxX()
        && at.y() > box.getMinY()
        && at.y() < box.getMaxY();
  }

  private Optional<String> checkJoin(Answer answer, int copies, long points) {
    double perPoint =
        answer.rows().stream().mapToDouble(row -> Double.parseDouble(row.get(row.size() - 1))).sum()
            / points;
    if (copies == 0) {
      matchesPerPoint = perPoint;
      return lab.check(join, answer);
    }
    return Math.abs(perPoint / matchesPerPoint - 1) <= COUNT_TOLERANCE
        ? Optional.empty()
        : Optional.of("%s matches a point, expected about %s".formatted(perPoint, matchesPerPoint));
  }
}
