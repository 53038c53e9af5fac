package org.geosparqlproxy.benchmarks.server;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A JVM that serves SPARQL on loopback. It ends when it is closed, or when this one does. */
public final class Server implements AutoCloseable {
  private static final Duration START_LIMIT = Duration.ofMinutes(10);

  private final Process process;
  private final Path log;
  private final URI uri;
  private final Duration startTime;

  /** Starts the JVM, and waits until {@code ready} answers 200. */
  Server(List<String> arguments, Path log, URI uri, URI ready) throws IOException {
    this.log = log;
    this.uri = uri;
    List<String> command = new ArrayList<>(List.of(Commands.jdkTool("java")));
    command.addAll(arguments);
    long start = System.nanoTime();
    process =
        new ProcessBuilder(command)
            .directory(log.toFile().getParentFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    } catch (IllegalStateException shuttingDown) {
      close();
      throw shuttingDown;
    }
    while (!answers(ready)) {
      if (!process.isAlive() || System.nanoTime() - start > START_LIMIT.toNanos()) {
        close();
        throw new IOException("A server did not start; see " + log);
      }
      Commands.pause(25);
    }
    startTime = Duration.ofNanos(System.nanoTime() - start);
  }

  private static boolean answers(URI uri) {
    try {
      HttpURLConnection connection = Endpoint.connect(uri, Duration.ofSeconds(10));
      int status = connection.getResponseCode();
      connection.disconnect();
      return status == HttpURLConnection.HTTP_OK;
    } catch (IOException e) {
      return false; // not listening yet
    }
  }

  public URI uri() {
    return uri;
  }

  public Endpoint endpoint(Duration timeout) {
    return new Endpoint(uri, timeout);
  }

  /** From starting the process to its first sign of being ready. */
  public Duration startTime() {
    return startTime;
  }

  public String output() throws IOException {
    return Files.readString(log);
  }

  /** The bytes of all objects that survive a full collection. */
  public long liveBytes() throws IOException {
    String histogram =
        Commands.run(
                Path.of("").toAbsolutePath(),
                List.of(
                    Commands.jdkTool("jcmd"), Long.toString(process.pid()), "GC.class_histogram"))
            .strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
  }

  /** Whether it stops using the processor within that time. */
  public boolean comesToRest(Duration patience) throws IOException {
    long start = System.nanoTime();
    while (System.nanoTime() - start < patience.toNanos()) {
      Duration before = processorTime();
      Commands.pause(400);
      if (processorTime().minus(before).toMillis() < 40) {
        return process.isAlive();
      }
    }
    return false;
  }

  private Duration processorTime() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
