package org.geosparqlproxy.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Locale;

/** Runs other programs. */
public final class Tools {
  /** How a program ended, with its standard output and error together. */
  public record Run(int exitCode, String output) {}

  private Tools() {}

  /** Skips the test unless the command works. With {@code CI=true}, fails it instead. */
  public static void require(String debianPackage, String... command) {
    boolean works;
    try {
      works = run(new ProcessBuilder(command)).exitCode() == 0;
    } catch (IOException e) {
      works = false;
    }
    String reason = "This test needs Debian's " + debianPackage;
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      assertThat(works).as(reason).isTrue();
    }
    assumeTrue(works, reason);
  }

  /** The output of a command that must succeed. */
  public static String output(String... command) throws IOException {
    Run run = run(new ProcessBuilder(command));
    assertThat(run.exitCode()).as(run.output()).isZero();
    return run.output();
  }

  /** Runs the command to its end, past any HTTP proxy that the machine is set to use. */
  public static Run run(ProcessBuilder command) throws IOException {
    command
        .environment()
        .keySet()
        .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
    Process process = command.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.onExit().join().exitValue(), output);
  }
}
