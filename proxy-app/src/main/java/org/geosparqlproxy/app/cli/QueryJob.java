package org.geosparqlproxy.app.cli;

import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.app.results.ResultFormat;
import org.geosparqlproxy.app.results.ResultStream;
import org.geosparqlproxy.app.settings.SettingsException;
import org.geosparqlproxy.executor.Answer;
import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.executor.PreparedQuery;
import org.geosparqlproxy.executor.Request;
import org.geosparqlproxy.executor.report.Explanation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a query's answer as it arrives. */
@Command(description = "Answers a GeoSPARQL query. If the answer is empty, it says why.")
final class QueryJob extends QueryFileJob {
  private static final String TABLE = "table";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = {
        "For SELECT: table (the default), csv, tsv, json, xml or geojson.",
        "For graphs: turtle (the default), ntriples, jsonld or rdfxml."
      })
  private @Nullable String format;

  @Option(
      names = "--explain",
      description = "Print each step's rows and time, and hints, as JSON in place of the answer.")
  private boolean explain;

  QueryJob(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(Engine engine, Request request, Progress progress) {
    progress.begin("Running the query", "rows");
    PreparedQuery prepared = engine.prepare(request).blockOptional().orElseThrow();
    if (explain) {
      terminal.printJson(prepared.explain().blockOptional().orElseThrow());
      return;
    }
    print(counting(prepared.run(), progress), prepared.query());
    if (quiet) {
      return;
    }
    if (progress.count() == 0) {
      progress.begin("Looking for the cause of the empty answer");
      printHints(engine, request);
    } else {
      prepared.stats().skippedByReason().forEach(this::warnOfSkipped);
    }
  }

  private void print(Answer answer, Query query) {
    boolean asText = format == null || format.equalsIgnoreCase(TABLE);
    if (asText && answer instanceof Answer.Rows rows) {
      TextTable table = new TextTable(rows.variables(), query.getPrefixMapping());
      for (List<Binding> batch : rows.batches().defaultIfEmpty(List.of()).toIterable(1)) {
        terminal.show(table.lines(batch));
      }
    } else if (asText && answer instanceof Answer.Truth truth) {
      terminal.print(truth.value().block() + "\n");
    } else {
      ResultStream.of(answer, resultFormat(query)).toIterable(1).forEach(terminal::write);
    }
  }

  private ResultFormat resultFormat(Query query) {
    if (format == null) {
      return ResultFormat.defaultFor(query);
    }
    return ResultFormat.named(format)
        .filter(named -> named.suits(query))
        .orElseThrow(
            () ->
                new SettingsException(
                    "--format=%s is no format for a %s query. See --help."
                        .formatted(format, query.queryType())));
  }

  private static Answer counting(Answer answer, Progress progress) {
    Consumer<List<?>> count = batch -> progress.add(batch.size());
    if (answer instanceof Answer.Rows rows) {
      return new Answer.Rows(rows.variables(), rows.batches().doOnNext(count));
    }
    if (answer instanceof Answer.Triples graph) {
      return new Answer.Triples(graph.prefixes(), graph.batches().doOnNext(count));
    }
    return new Answer.Truth(
        ((Answer.Truth) answer).value().doOnNext(matched -> progress.add(matched ? 1 : 0)));
  }

  /** The answer is already out and whole, so a failure here does not fail the command. */
  private void printHints(Engine engine, Request request) {
    engine
        .prepare(request)
        .flatMap(PreparedQuery::explain)
        .flatMapIterable(Explanation::hints)
        .onErrorComplete()
        .toIterable()
        .forEach(hint -> terminal.note("Hint: " + hint.message() + "\nFix:  " + hint.fix()));
  }

  private void warnOfSkipped(String reason, long count) {
    terminal.note("Values skipped as %s: %d. --explain has an example.".formatted(reason, count));
  }
}
