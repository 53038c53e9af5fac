package org.geosparqlproxy.benchmarks.measure;

import java.io.IOException;
import org.geosparqlproxy.benchmarks.kernels.KernelBenchmarks;
import org.geosparqlproxy.benchmarks.report.Table;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, each in a JVM of its own. */
final class Kernels {
  private static final int ITERATIONS = 3;

  private Kernels() {}

  static Table measure(Lab lab) throws IOException {
    TimeValue iteration =
        TimeValue.milliseconds((long) (1000 * lab.options.warmUp / ITERATIONS) + 1);
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(KernelBenchmarks.class.getName())
                .param("data", lab.data().toString())
                .forks(1)
                .warmupIterations(ITERATIONS)
                .warmupTime(iteration)
                .measurementIterations(ITERATIONS)
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .output(lab.launcher.work().resolve("jmh.log").toString())
                .build());
    Table table = new Table("Kernels, on one thread", "Benchmark", "Mean, ms");
    try {
      for (RunResult result : runner.run()) {
        table.row(result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore());
      }
    } catch (RunnerException e) {
      throw new IOException("JMH failed; see jmh.log in " + lab.launcher.work(), e);
    }
    return table;
  }
}
