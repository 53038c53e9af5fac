package org.geosparqlproxy.app.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;

/** Runs {@code query}, {@code rewrite} and {@code check}. */
public final class Commands {
  private static final Map<String, Function<Terminal, Job>> JOBS =
      Map.of("query", QueryJob::new, "rewrite", RewriteJob::new, "check", CheckJob::new);

  private Commands() {}

  /** Whether the first argument names a command. */
  public static boolean handles(String[] args) {
    return args.length > 0 && JOBS.containsKey(args[0]);
  }

  /** Runs a command that this class {@link #handles} as the process's job; gives its exit code. */
  public static int run(String[] args) {
    logWarningsToStandardError();
    // System.out would hide a full disk, and write in the locale's encoding.
    var out = new FileOutputStream(FileDescriptor.out);
    return run(args, new Terminal(System.in, out, new FileOutputStream(FileDescriptor.err)));
  }

  static int run(String[] args, Terminal terminal) {
    Job job = Objects.requireNonNull(JOBS.get(args[0])).apply(terminal);
    return new CommandLine(job)
        .setCommandName("geosparql-proxy " + args[0])
        .setOut(terminal.helpWriter())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler(
            (mistake, unused) -> {
              terminal.fail(mistake.getMessage() + ". See --help.");
              return ExitCode.USAGE;
            })
        .execute(Arrays.copyOfRange(args, 1, args.length));
  }

  /** Without Spring to set it up, Logback would print debug entries amid the answer. */
  private static void logWarningsToStandardError() {
    LoggerContext logging = (LoggerContext) LoggerFactory.getILoggerFactory();
    logging.reset();
    var encoder = new PatternLayoutEncoder();
    encoder.setContext(logging);
    encoder.setPattern("%level: %msg%n");
    encoder.start();
    var appender = new ConsoleAppender<ILoggingEvent>();
    appender.setContext(logging);
    appender.setTarget("System.err");
    appender.setEncoder(encoder);
    appender.start();
    var root = logging.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.WARN);
    root.addAppender(appender);
  }
}
