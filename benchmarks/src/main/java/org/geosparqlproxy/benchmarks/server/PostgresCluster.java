package org.geosparqlproxy.benchmarks.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** A throwaway PostgreSQL on loopback, with a random password. */
final class PostgresCluster implements AutoCloseable {
  private static final Path DEBIAN_VERSIONS = Path.of("/usr/lib/postgresql");

  /** PostgreSQL refuses to run as root. */
  private static final boolean ROOT = "root".equals(System.getProperty("user.name"));

  private final Path folder = Files.createTempDirectory("postgis");
  private final String password = UUID.randomUUID().toString();
  private final int port = Commands.freePort();

  PostgresCluster() throws IOException {
    Files.writeString(folder.resolve("password"), password);
    if (ROOT) {
      Commands.run(folder, List.of("chown", "-R", "postgres", "."));
    }
    run(
        "initdb",
        "-D",
        "data",
        "-U",
        "bench",
        "--pwfile=password",
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C.UTF-8",
        "--no-sync");
    // JIT compilation costs these queries more than it saves.
    String options =
        "-h 127.0.0.1 -p %d -k '' -c jit=off -c shared_buffers=1GB -c fsync=off".formatted(port);
    run("pg_ctl", "-D", "data", "-l", "log", "-o", options, "-w", "start");
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  String url() {
    return "jdbc:postgresql://127.0.0.1:%d/postgres?user=bench&password=%s"
        .formatted(port, password);
  }

  private void run(String tool, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
    command.add(find(tool));
    command.addAll(List.of(arguments));
    Commands.run(folder, command);
  }

  /** Debian keeps the server's programs off the PATH. */
  private static String find(String tool) throws IOException {
    if (!Files.isDirectory(DEBIAN_VERSIONS)) {
      return tool;
    }
    try (Stream<Path> versions = Files.list(DEBIAN_VERSIONS)) {
      return versions
          .max(Comparator.naturalOrder())
          .map(version -> version.resolve("bin").resolve(tool).toString())
          .orElse(tool);
    }
  }

  @Override
  public synchronized void close() {
    if (!Files.exists(folder)) {
      return;
    }
    try {
      run("pg_ctl", "-D", "data", "-m", "immediate", "stop");
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
