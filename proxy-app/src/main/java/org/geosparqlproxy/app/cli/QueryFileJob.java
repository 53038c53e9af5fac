package org.geosparqlproxy.app.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.geosparqlproxy.app.problem.Problem;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.wiring.Engines;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.text.TextFiles;
import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.executor.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on one query, from a file or standard input. */
@Command(
    exitCodeList = {
      "0:Done, even if the answer is empty.",
      "1:The query was rejected.",
      "2:A flag, a setting or a file can't be used.",
      "3:The store failed, a limit was reached, or the output can't be written."
    })
abstract class QueryFileJob extends Job {
  private static final String STANDARD_INPUT = "-";

  @Parameters(
      arity = "0..1",
      paramLabel = "QUERY_FILE",
      description = "The query. Without it, or with -, standard input is read.")
  private String file = STANDARD_INPUT;

  @Option(
      names = "--geometry",
      paramLabel = "default|any",
      description = "With any, a feature with no default geometry uses geo:hasGeometry.")
  private @Nullable String geometry;

  @Option(
      names = "--entailment",
      paramLabel = "none|rdfs",
      description = "With rdfs, subclasses and subproperties match too.")
  private @Nullable String entailment;

  @Option(
      names = "--rewrite",
      paramLabel = "true|false",
      description = "With false, topological predicates match stored triples only.")
  private @Nullable String rewrite;

  QueryFileJob(Terminal terminal) {
    super(terminal);
  }

  abstract void run(Engine engine, Request request, Progress progress);

  @Override
  final int run(ProxySettings settings, Progress progress) {
    progress.begin("Reading the query from " + source());
    String text =
        file.equals(STANDARD_INPUT)
            ? TextFiles.read(terminal.in(), source())
            : TextFiles.read(Path.of(file));
    try (Backend backend = openStore(settings, progress);
        Engine engine = Engines.create(backend, settings)) {
      run(engine, new Request(text, settings.query().options(), Call.PLAIN, false), progress);
    }
    return ExitCode.OK;
  }

  @Override
  Stream<String> ownFlags() {
    return Stream.of(
            Stream.ofNullable(geometry).map(value -> "--proxy.query.geometry=" + value),
            Stream.ofNullable(entailment).map(value -> "--proxy.query.entailment=" + value),
            Stream.ofNullable(rewrite).map(value -> "--proxy.query.rewrite=" + value))
        .flatMap(flags -> flags);
  }

  @Override
  String placeOf(Problem problem) {
    return source() + (problem.line() > 0 ? ", line " + problem.line() : "") + ": ";
  }

  private String source() {
    return file.equals(STANDARD_INPUT) ? "standard input" : file;
  }
}
