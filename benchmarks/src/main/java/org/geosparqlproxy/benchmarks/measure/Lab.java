package org.geosparqlproxy.benchmarks.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geosparqlproxy.benchmarks.data.Feature;
import org.geosparqlproxy.benchmarks.data.FeatureFiles;
import org.geosparqlproxy.benchmarks.data.SyntheticWorld;
import org.geosparqlproxy.benchmarks.report.Chart;
import org.geosparqlproxy.benchmarks.server.Endpoint;
import org.geosparqlproxy.benchmarks.server.Launcher;
import org.geosparqlproxy.benchmarks.server.Postgis;
import org.geosparqlproxy.benchmarks.server.Server;
import org.geosparqlproxy.benchmarks.server.Target;
import org.geosparqlproxy.benchmarks.workload.Answer;
import org.geosparqlproxy.benchmarks.workload.Workload;
import org.jspecify.annotations.Nullable;

/** The data, servers and timings that measurements share. Each is made when first needed. */
public final class Lab implements AutoCloseable {
  /** What is timed side by side. */
  enum Contender {
    INDEXED("Proxy, index warm"),
    UNINDEXED("Proxy, index off"),
    POSTGIS("PostGIS + 5 ms"),
    JENA("Jena GeoSPARQL");

    final String label;

    Contender(String label) {
      this.label = label;
    }
  }

  /** PostGIS is asked over an open socket and writes no JSON, so this is added to its times. */
  static final double POSTGIS_ALLOWANCE = 5;

  static final String INDEX_ON = "--index=1h";
  static final String INDEX_OFF = "--index=off";

  private static final Duration LONGEST_SETTLING = Duration.ofMinutes(3);

  final Options options;
  final Launcher launcher;
  final Stopwatch stopwatch;
  final Duration timeout;

  private final List<Workload> workloads;
  private final Chart chart = new Chart(Stream.of(Contender.values()).map(c -> c.label).toList());
  private final Map<String, Answer> answers = new HashMap<>();
  private final Map<List<Object>, Timing> timings = new HashMap<>();
  private final Map<String, Server> servers = new HashMap<>();
  private @Nullable List<Feature> features;
  private @Nullable Path data;
  private @Nullable Postgis postgis;
  private boolean faulty;

  /** Logs and generated data go into {@code work}. */
  public Lab(Options options, Path root, Path work) throws IOException {
    this.options = options;
    launcher = new Launcher(root, Files.createDirectories(work), options.proxyFlags);
    stopwatch = new Stopwatch(options);
    timeout = Duration.ofSeconds(options.timeout);
    data = options.data == null ? null : options.data.toRealPath();
    workloads =
        Workload.readAll(
            Objects.requireNonNullElse(options.queries, root.resolve("benchmarks/queries")));
  }

  /** The workloads that the user chose. */
  List<Workload> workloads() {
    return options.only.isEmpty() ? workloads : named(workloads, options.only);
  }

  /** Those of the chosen workloads whose names start in one of these ways. */
  List<Workload> workloads(String... prefixes) {
    return named(workloads(), List.of(prefixes));
  }

  /** A workload that a measurement can't do without. */
  Workload workload(String prefix) throws IOException {
    return named(workloads, List.of(prefix)).stream()
        .findFirst()
        .orElseThrow(() -> new IOException("No query's name starts with " + prefix));
  }

  private static List<Workload> named(List<Workload> all, List<String> prefixes) {
    return all.stream().filter(w -> prefixes.stream().anyMatch(w.name()::startsWith)).toList();
  }

  List<Feature> features() {
    if (features == null) {
      features =
          options.data == null
              ? SyntheticWorld.of(options.points, options.seed)
              : FeatureFiles.read(options.data);
    }
    return features;
  }

  Path data() throws IOException {
    if (data == null) {
      data = launcher.work().resolve("synthetic.nt");
      FeatureFiles.write(features(), data);
    }
    return data;
  }

  Endpoint store() throws IOException {
    if (!servers.containsKey("store")) {
      servers.put("store", launcher.store(data(), 0));
    }
    return Objects.requireNonNull(servers.get("store")).endpoint(timeout);
  }

  /** A proxy in front of the store, with {@link #INDEX_OFF}, or {@link #INDEX_ON} and warm. */
  Endpoint proxy(String index) throws IOException {
    if (!servers.containsKey(index)) {
      Server proxy = settledProxy("2g", "--backend=" + store().uri(), index);
      servers.put(index, proxy);
      if (index.equals(INDEX_ON)) {
        warmIndex(proxy.endpoint(timeout));
      }
    }
    return Objects.requireNonNull(servers.get(index)).endpoint(timeout);
  }

  /** A new proxy that has ended the work that follows its start. */
  Server settledProxy(String heap, String... flags) throws IOException {
    Server proxy = launcher.proxy(heap, flags);
    if (!proxy.comesToRest(LONGEST_SETTLING)) {
      proxy.close();
      throw new IOException(
          "The proxy stays busy with no query; see its log in " + launcher.work());
    }
    return proxy;
  }

  /** Runs each workload once. A fault shows again when the workload is timed. */
  void warmIndex(Endpoint proxy) {
    for (Workload workload : workloads()) {
      Stopwatch.once(proxy, workload, (any, answer) -> Optional.empty());
    }
  }

  Postgis postgis() throws IOException {
    if (postgis == null) {
      postgis = new Postgis(features(), timeout);
    }
    return postgis;
  }

  /** The time of the proxy or of PostGIS, measured once. */
  Timing timing(Contender contender, Workload workload) throws IOException {
    Timing timing = timings.get(List.of(contender, workload.name()));
    if (timing == null) {
      Target target =
          contender == Contender.POSTGIS
              ? postgis()
              : proxy(contender == Contender.INDEXED ? INDEX_ON : INDEX_OFF);
      timing = stopwatch.time(target, workload, this::check);
      timings.put(List.of(contender, workload.name()), timing);
      record(contender, workload, timing);
    }
    return timing;
  }

  void record(Contender contender, Workload workload, Timing timing) {
    System.err.printf("%-24s %-18s %s%n", workload.name(), contender.name(), timing);
    double allowance = contender == Contender.POSTGIS ? POSTGIS_ALLOWANCE : 0;
    chart.add(workload.name(), contender.label, timing.millis() + allowance);
    require(
        timing.fault() == null || contender == Contender.JENA || contender == Contender.POSTGIS);
  }

  /** Compares with the workload's own answer, or else with the first that any system gave. */
  synchronized Optional<String> check(Workload workload, Answer answer) {
    Answer expected =
        workload.expected() != null
            ? workload.expected()
            : answers.computeIfAbsent(workload.sparql(), query -> answer);
    return answer.differenceFrom(expected, workload.isOrdered());
  }

  /** Notes whether the proxy answered rightly. */
  void require(boolean right) {
    faulty |= !right;
  }

  /** Notes whether this timing of the proxy has a fault, and returns it. */
  Timing required(Timing timing) {
    require(timing.fault() == null);
    return timing;
  }

  /** Whether the proxy failed or was wrong at any time. */
  public boolean foundFault() {
    return faulty;
  }

  public Chart chart() {
    return chart;
  }

  @Override
  public void close() {
    servers.values().forEach(Server::close);
    if (postgis != null) {
      postgis.close();
    }
  }
}
