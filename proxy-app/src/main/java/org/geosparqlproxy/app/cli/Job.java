package org.geosparqlproxy.app.cli;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.Problem;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.settings.Settings;
import org.geosparqlproxy.app.settings.SettingsException;
import org.geosparqlproxy.app.wiring.Backends;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.text.UnreadableFileException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;
import reactor.core.Exceptions;

/** What all commands share: the store's flags, progress, and how a failure is reported. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Any setting can be given as --proxy.NAME=VALUE. With neither --data nor --backend, the",
      "command works on the built-in demo."
    },
    exitCodeListHeading = "%nExit codes:%n")
abstract class Job implements Callable<Integer> {
  final Terminal terminal;

  @Option(names = "--data", paramLabel = "FILE", description = "RDF to load; repeatable, .gz too.")
  private List<String> dataFiles = new ArrayList<>();

  @Option(names = "--backend", paramLabel = "URL", description = "A store's SPARQL endpoint.")
  private @Nullable String backendUrl;

  @Option(names = "--config", paramLabel = "FILE", description = "A YAML file of settings.")
  private List<String> configFiles = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress and no hints.")
  boolean quiet;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** The settings check these, and name any that they don't know. */
  @Unmatched private List<String> otherFlags = new ArrayList<>();

  Job(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Does the work, and gives the exit code. */
  abstract int run(ProxySettings settings, Progress progress);

  /** The settings that this command's own options stand for. */
  Stream<String> ownFlags() {
    return Stream.empty();
  }

  /** What to put before the message of a fault in the input. */
  String placeOf(Problem problem) {
    return "";
  }

  @Override
  public final Integer call() {
    try (Progress progress = new Progress(quiet ? line -> {} : terminal::note)) {
      return run(Settings.load(flags()).proxy(), progress);
    } catch (RuntimeException e) {
      return report(Exceptions.unwrap(e));
    }
  }

  static Backend openStore(ProxySettings settings, Progress progress) {
    progress.begin("Loading the data");
    return Backends.create(settings);
  }

  private String[] flags() {
    return Stream.of(
            dataFiles.stream().map(file -> "--data=" + file),
            Stream.ofNullable(backendUrl).map(url -> "--backend=" + url),
            configFiles.stream().map(file -> "--config=" + file),
            otherFlags.stream(),
            ownFlags())
        .flatMap(flags -> flags)
        .toArray(String[]::new);
  }

  private int report(Throwable failure) {
    if (failure instanceof SettingsException
        || failure instanceof UnreadableFileException
        || failure instanceof InvalidPathException) {
      terminal.fail(String.valueOf(failure.getMessage()));
      return ExitCode.USAGE;
    }
    if (failure instanceof UncheckedIOException unwritten) {
      String cause = String.valueOf(unwritten.getMessage());
      // A reader such as head may stop when it has enough.
      if (!cause.contains("Broken pipe")) {
        terminal.fail("The output can't be written: " + cause);
      }
      return ExitCode.FAILED;
    }
    Problem problem = Problem.of(failure);
    if (problem.code().fault() == ErrorCode.Fault.PROXY) {
      terminal.fail("Internal error: " + failure);
      return ExitCode.FAILED;
    }
    terminal.fail(placeOf(problem) + problem.detail());
    return problem.code().status() == 400 || problem.code().status() == 403
        ? ExitCode.FAULTY_INPUT
        : ExitCode.FAILED;
  }
}
