package org.geosparqlproxy.app.cli;

import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.executor.Request;
import org.geosparqlproxy.executor.report.Rewriting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints what {@code /rewrite} would answer. */
@Command(
    description =
        "Prints the query with the GeoSPARQL rules expanded, as one standard query. It is not run.")
final class RewriteJob extends QueryFileJob {
  @Option(
      names = "--json",
      description = "Print JSON that also has the plan and the store's queries.")
  private boolean json;

  RewriteJob(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(Engine engine, Request request, Progress progress) {
    progress.begin("Rewriting the query");
    Rewriting rewriting = engine.rewrite(request).blockOptional().orElseThrow();
    if (json) {
      terminal.printJson(rewriting);
    } else {
      terminal.print(rewriting.rewritten().stripTrailing() + "\n");
      rewriting.notes().forEach(note -> terminal.note("Note: " + note));
    }
  }
}
