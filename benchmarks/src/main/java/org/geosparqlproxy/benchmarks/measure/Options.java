package org.geosparqlproxy.benchmarks.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to measure on, and for how long. */
public final class Options {
  @Option(names = "--data", paramLabel = "FILE", description = "RDF data. Default: synthetic.")
  @Nullable Path data;

  @Option(
      names = "--queries",
      paramLabel = "FOLDER",
      description =
          "NAME.rq files, each with an optional NAME.sql and NAME.csv. Default: benchmarks/queries.")
  @Nullable Path queries;

  @Option(names = "--points", description = "Cities in the synthetic data.")
  int points = 170_000;

  @Option(names = "--seed", description = "Seed of the synthetic data.")
  long seed = 1;

  @Option(names = "--only", split = ",", paramLabel = "PREFIX", description = "Workloads to run.")
  List<String> only = new ArrayList<>();

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Untimed runs of each query.")
  double warmUp = 2;

  @Option(names = "--runs", description = "Timed runs of each query; 3 once they have taken 2 s.")
  int runs = 21;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Time limit of a query.")
  int timeout = 60;

  @Option(names = "--jena-timeout", paramLabel = "SECONDS", description = "The same for Jena.")
  int jenaTimeout = 60;

  @Option(names = "--factor", description = "How many times the points `scale` uses.")
  int factor = 10;

  @Option(names = "--stream-rows", description = "Rows that `stream` filters.")
  long streamRows = 5_000_000;

  @Option(names = "--clients", description = "Clients of `load`.")
  int clients = 32;

  @Option(
      names = "--load-time",
      paramLabel = "SECONDS",
      description = "Length of each half of `load`.")
  int loadTime = 60;

  @Option(
      names = "--proxy-flag",
      paramLabel = "FLAG",
      description = "A flag for every proxy; repeatable.")
  List<String> proxyFlags = new ArrayList<>();
}
