package org.geosparqlproxy.benchmarks.measure;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.jena.atlas.json.JsonException;
import org.apache.jena.shared.JenaException;
import org.geosparqlproxy.benchmarks.server.Target;
import org.geosparqlproxy.benchmarks.workload.Answer;
import org.geosparqlproxy.benchmarks.workload.Workload;

/** Times queries, the same way for every system, and checks each timed answer. */
record Stopwatch(Options options) {
  private static final int MIN_RUNS = 3;
  private static final double ENOUGH_MILLIS = 2000;

  /** Says what is wrong with an answer. */
  interface Check extends BiFunction<Workload, Answer, Optional<String>> {}

  /** Warms up with one source of queries, then times another. */
  Timing time(Target target, Supplier<Workload> warmUps, Supplier<Workload> timed, Check check) {
    List<Double> samples = new ArrayList<>();
    try {
      long start = System.nanoTime();
      do {
        target.run(warmUps.get());
      } while (millisSince(start) < 1000 * options.warmUp);
      for (double spent = 0;
          samples.size() < options.runs && (samples.size() < MIN_RUNS || spent < ENOUGH_MILLIS);
          spent += samples.get(samples.size() - 1)) {
        Timing run = once(target, timed.get(), check);
        if (run.fault() != null) {
          return run;
        }
        samples.add(run.millis());
      }
    } catch (IOException e) {
      return failure(e);
    }
    return Timing.of(samples);
  }

  Timing time(Target target, Workload workload, Check check) {
    return time(target, () -> workload, () -> workload, check);
  }

  static Timing once(Target target, Workload workload, Check check) {
    try {
      long start = System.nanoTime();
      Supplier<Answer> answer = target.run(workload);
      double millis = millisSince(start);
      return check
          .apply(workload, answer.get())
          .map(difference -> Timing.failed("wrong: " + difference))
          .orElse(new Timing(millis, null));
    } catch (IOException | JenaException | JsonException e) {
      return failure(e);
    }
  }

  private static Timing failure(Exception e) {
    return Timing.failed(
        e instanceof SocketTimeoutException ? "timed out" : "failed: " + e.getMessage());
  }

  static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }
}
