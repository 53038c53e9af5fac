package org.geosparqlproxy.benchmarks.server;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts the servers.
 *
 * @param root the project's folder
 * @param work where logs go
 * @param proxyFlags more flags for every proxy
 */
public record Launcher(Path root, Path work, List<String> proxyFlags) {
  private static final String ASK = "?query=ASK%7B%7D";

  /** The proxy's jar, with a heap such as {@code 2g}. */
  public Server proxy(String heap, String... flags) throws IOException {
    int port = Commands.freePort();
    String jar = root.resolve("proxy-app/target/geosparql-proxy.jar").toString();
    List<String> arguments = new ArrayList<>(List.of("-Xmx" + heap, "-jar", jar, "--port=" + port));
    arguments.addAll(List.of(flags));
    arguments.addAll(proxyFlags);
    return start("proxy", arguments, port, "/sparql", "/actuator/health/readiness");
  }

  /** A plain Fuseki with the file in memory, and so many more copies of each of its points. */
  public Server store(Path data, int copies) throws IOException {
    return plainStore("file", data.toString(), Integer.toString(copies));
  }

  /** A plain Fuseki over {@link GeneratedPoints}. */
  public Server generatingStore(long points) throws IOException {
    return plainStore("generated", Long.toString(points));
  }

  private Server plainStore(String... source) throws IOException {
    int port = Commands.freePort();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-XX:MaxRAMPercentage=40",
                "-cp",
                System.getProperty("java.class.path"),
                PlainStore.class.getName(),
                Integer.toString(port)));
    arguments.addAll(List.of(source));
    return start("store", arguments, port, "/ds", "/ds" + ASK);
  }

  /** Fuseki with Jena's GeoSPARQL. Its class path is resolved on first use. */
  public Server jena(Path data, Duration timeout) throws IOException {
    Path classPath = root.resolve("benchmarks/target/jena-classpath");
    if (!Files.exists(classPath)) {
      Commands.run(
          root.resolve("benchmarks/jena-geosparql"),
          List.of(
              "mvn", "-B", "-q", "dependency:build-classpath", "-Dmdep.outputFile=" + classPath));
    }
    int port = Commands.freePort();
    List<String> arguments =
        List.of(
            "-XX:MaxRAMPercentage=40",
            "-cp",
            Files.readString(classPath).strip(),
            root.resolve("benchmarks/jena-geosparql/JenaServer.java").toString(),
            Integer.toString(port),
            data.toString(),
            Long.toString(timeout.toMillis()));
    return start("jena", arguments, port, "/ds", "/ds" + ASK);
  }

  private Server start(String name, List<String> arguments, int port, String query, String ready)
      throws IOException {
    URI base = URI.create("http://127.0.0.1:" + port);
    Path log = work.resolve(name + "-" + port + ".log");
    return new Server(arguments, log, base.resolve(query), base.resolve(ready));
  }
}
