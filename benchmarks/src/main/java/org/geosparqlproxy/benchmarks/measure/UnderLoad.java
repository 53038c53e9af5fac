package org.geosparqlproxy.benchmarks.measure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.shared.JenaException;
import org.geosparqlproxy.benchmarks.measure.Lab.Contender;
import org.geosparqlproxy.benchmarks.report.Table;
import org.geosparqlproxy.benchmarks.server.Endpoint;
import org.geosparqlproxy.benchmarks.workload.Answer;
import org.geosparqlproxy.benchmarks.workload.Workload;

/** Many clients on the look-ups: alone, and beside one that repeats the largest join. */
final class UnderLoad {
  /** A client does little work if it has seen the same bytes before, and leaves the cores free. */
  private static final int MAX_KNOWN_BODIES = 256;

  private final Lab lab;
  private final Endpoint proxy;
  private final Set<List<Object>> rightBodies = ConcurrentHashMap.newKeySet();
  private final AtomicInteger errors = new AtomicInteger();
  private final AtomicInteger wrong = new AtomicInteger();

  private UnderLoad(Lab lab) throws IOException {
    this.lab = lab;
    proxy = lab.proxy(Lab.INDEX_ON);
  }

  static Table measure(Lab lab) throws IOException {
    List<Workload> lookUps = new ArrayList<>();
    for (String name : List.of("01", "02", "08", "09")) {
      lookUps.add(lab.workload(name));
      lab.timing(Contender.INDEXED, lab.workload(name));
    }
    lab.timing(Contender.INDEXED, lab.workload("04"));
    Table table =
        new Table(
            "%d clients on 01, 02, 08 and 09 for %d s"
                .formatted(lab.options.clients, lab.options.loadTime),
            "Load",
            "Queries a second",
            "Median, ms",
            "p99, ms",
            "Errors",
            "Wrong answers",
            "Runs of 04");
    new UnderLoad(lab).run(table, "Alone", lookUps, List.of());
    new UnderLoad(lab).run(table, "Beside 04", lookUps, List.of(lab.workload("04")));
    return table;
  }

  private void run(Table table, String name, List<Workload> lookUps, List<Workload> joins) {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      long start = System.nanoTime();
      long end = start + Duration.ofSeconds(lab.options.loadTime).toNanos();
      CompletableFuture<List<Double>> heavy =
          CompletableFuture.supplyAsync(() -> client(joins, 0, end), threads);
      List<CompletableFuture<List<Double>>> clients = new ArrayList<>();
      for (int i = 0; i < lab.options.clients; i++) {
        int first = i;
        clients.add(CompletableFuture.supplyAsync(() -> client(lookUps, first, end), threads));
      }
      List<Double> times = clients.stream().flatMap(client -> client.join().stream()).toList();
      double seconds = Stopwatch.millisSince(start) / 1000;
      int joinRuns = heavy.join().size();
      table.row(
          name,
          times.size() / seconds,
          percentile(times, 50),
          percentile(times, 99),
          errors.get(),
          wrong.get(),
          joinRuns);
      lab.require(errors.get() + wrong.get() == 0);
    } finally {
      threads.shutdownNow();
    }
  }

  /** Asks the workloads in turn, with no pause, and returns the times of the answers. */
  private List<Double> client(List<Workload> workloads, int first, long end) {
    List<Double> times = new ArrayList<>();
    for (int turn = first; !workloads.isEmpty() && System.nanoTime() < end; turn++) {
      Workload workload = workloads.get(turn % workloads.size());
      try {
        long start = System.nanoTime();
        byte[] body = proxy.fetch(workload.sparql());
        times.add(Stopwatch.millisSince(start));
        check(workload, body);
      } catch (IOException | JenaException e) {
        if (errors.getAndIncrement() == 0) {
          System.err.println(workload.name() + " failed under load: " + e);
        }
      }
    }
    return times;
  }

  private void check(Workload workload, byte[] body) {
    List<Object> key = List.of(workload.name(), new String(body, ISO_8859_1));
    if (rightBodies.contains(key)) {
      return;
    }
    if (lab.check(workload, Answer.parse(body, ResultSetLang.RS_JSON)).isPresent()) {
      wrong.incrementAndGet();
    } else if (rightBodies.size() < MAX_KNOWN_BODIES) {
      rightBodies.add(key);
    }
  }

  private static double percentile(List<Double> times, int percent) {
    return times.stream()
        .sorted()
        .skip((long) times.size() * percent / 100)
        .findFirst()
        .orElse(Double.NaN);
  }
}
