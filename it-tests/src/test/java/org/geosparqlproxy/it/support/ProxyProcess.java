package org.geosparqlproxy.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The proxy in a process of its own. */
public final class ProxyProcess implements AutoCloseable {
  public static final Path PROJECT = Path.of(System.getProperty("project.root", ".."));
  public static final Path JAR = PROJECT.resolve("proxy-app/target/geosparql-proxy.jar");

  private static final Pattern ANNOUNCEMENT =
      Pattern.compile("(?:SPARQL endpoint|listening at) +(http://\\S+/)sparql");
  private static final int PATIENCE_SECONDS = 180;

  private final Process process;
  private final CompletableFuture<URI> url = new CompletableFuture<>();
  private final StringBuilder output = new StringBuilder();

  private ProxyProcess(Process process) {
    this.process = process;
    Thread reader = new Thread(this::readOutput, "proxy-output");
    reader.setDaemon(true);
    reader.start();
  }

  /** The command that runs the jar, in a JVM tuned for a short life. */
  public static ProcessBuilder command(List<String> jvmArguments, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.add("-Xmx512m");
    command.addAll(jvmArguments);
    command.addAll(List.of("-jar", JAR.toAbsolutePath().toString()));
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }

  /** Runs any command that starts a proxy, and returns once that says where it listens. */
  public static ProxyProcess start(ProcessBuilder command) {
    ProxyProcess proxy;
    try {
      proxy = new ProxyProcess(command.redirectErrorStream(true).start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try {
      proxy.url.orTimeout(PATIENCE_SECONDS, SECONDS).join();
      return proxy;
    } catch (RuntimeException e) {
      proxy.close();
      throw new IllegalStateException("The proxy did not start:\n" + proxy.output(), e);
    }
  }

  /** The root of the routes, with a final slash. */
  public URI url() {
    return url.join();
  }

  public URI endpoint() {
    return url().resolve("sparql");
  }

  public SparqlClient client() {
    return new SparqlClient(endpoint());
  }

  public Process process() {
    return process;
  }

  /** Sends SIGTERM. Unlike {@link Process#destroy}, it leaves the output open. */
  public void terminate() {
    process.toHandle().destroy();
  }

  /** Standard output and error so far. */
  public synchronized String output() {
    return output.toString();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private void readOutput() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        note(line);
      }
      url.completeExceptionally(new IllegalStateException("The process ended"));
    } catch (IOException e) {
      url.completeExceptionally(e);
    }
  }

  private synchronized void note(String line) {
    output.append(line).append('\n');
    Matcher announcement = ANNOUNCEMENT.matcher(line);
    if (announcement.find()) {
      url.complete(URI.create(announcement.group(1)));
    }
  }
}
