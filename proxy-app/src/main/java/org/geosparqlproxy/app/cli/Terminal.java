package org.geosparqlproxy.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import tools.jackson.databind.json.JsonMapper;

/** A command's three streams. Answers go to the output, and all else to the errors, in UTF-8. */
final class Terminal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;

  Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
  }

  InputStream in() {
    return in;
  }

  void write(ByteBuffer bytes) {
    byte[] copy = new byte[bytes.remaining()];
    bytes.get(copy);
    try {
      out.write(copy);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints text that must stay exact, such as a query. */
  void print(String text) {
    write(UTF_8.encode(text));
  }

  void printJson(Object value) {
    print(JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n");
  }

  /** Prints text for people. */
  void show(String text) {
    print(harmless(text));
  }

  void note(String line) {
    err.println(harmless(line));
  }

  void fail(String message) {
    note("geosparql-proxy: " + message);
  }

  PrintWriter helpWriter() {
    return new PrintWriter(out, true, UTF_8);
  }

  /** Data must not send escape sequences to the terminal. */
  private static String harmless(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(control -> "\\\\u%04X".formatted((int) control.group().charAt(0)));
  }
}
