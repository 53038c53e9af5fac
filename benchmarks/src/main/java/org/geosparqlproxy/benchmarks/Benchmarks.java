package org.geosparqlproxy.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sys.JenaSystem;
import org.geosparqlproxy.benchmarks.measure.Lab;
import org.geosparqlproxy.benchmarks.measure.Measurement;
import org.geosparqlproxy.benchmarks.measure.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. It exits with 1 if the proxy was wrong or a measurement could not be made. */
@Command(
    name = "benchmarks/run",
    description = "Measures the proxy beside PostGIS and Jena's GeoSPARQL, and prints Markdown.",
    showDefaultValues = true,
    sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
  @Parameters(
      paramLabel = "MEASUREMENT",
      description = "Any of ${COMPLETION-CANDIDATES}, in any letter case. Default: all.")
  private List<Measurement> measurements = new ArrayList<>();

  @Mixin private Options options = new Options();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "For report.md, chart.svg and logs. Default: benchmarks/target/results.")
  private @Nullable Path out;

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  boolean help;

  private Benchmarks() {}

  public static void main(String[] args) {
    // Each client of the load test keeps its connection, and a failed request is not sent again.
    System.setProperty("http.maxConnections", "1000");
    System.setProperty("sun.net.http.retryPost", "false");
    JenaSystem.init();
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Path root = Path.of(System.getProperty("project.root", "")).toAbsolutePath();
    Path folder =
        Objects.requireNonNullElse(out, root.resolve("benchmarks/target/results")).toAbsolutePath();
    StringBuilder report = new StringBuilder(machine());
    System.out.print(report);
    boolean complete = true;
    try (Lab lab = new Lab(options, root, folder.resolve("work"))) {
      for (Measurement measurement :
          measurements.isEmpty()
              ? EnumSet.allOf(Measurement.class)
              : EnumSet.copyOf(measurements)) {
        String section;
        try {
          section = "\n" + measurement.run(lab).markdown();
        } catch (IOException | JenaException e) {
          section = "\n" + measurement + " could not be measured: " + e + "\n";
          complete = false;
        }
        System.out.print(section);
        // Written each time, so that an interrupted run keeps what it has.
        Files.writeString(folder.resolve("report.md"), report.append(section));
        if (!lab.chart().isEmpty()) {
          Files.writeString(folder.resolve("chart.svg"), lab.chart().svg());
        }
      }
      return complete && !lab.foundFault() ? 0 : 1;
    }
  }

  private static String machine() {
    return "Measured on %s %s with %d cores and Java %s.%n"
        .formatted(
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors(),
            Runtime.version());
  }
}
