package org.geosparqlproxy.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** What a command printed, and its exit code. */
record Outcome(int exitCode, String out, String err) {
  static Outcome of(String input, String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal = new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int exitCode = Commands.run(arguments, terminal);
    // Whether there is progress to report depends on the machine.
    String notes = err.toString(UTF_8).replaceAll("(?m)^.*\\.\\.\\. \\(\\d+ s.*\\R", "");
    return new Outcome(exitCode, out.toString(UTF_8), notes);
  }
}
