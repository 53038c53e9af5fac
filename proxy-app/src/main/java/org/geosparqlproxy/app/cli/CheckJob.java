package org.geosparqlproxy.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.app.cli.survey.Report;
import org.geosparqlproxy.app.cli.survey.ReportText;
import org.geosparqlproxy.app.cli.survey.Survey;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.backend.Backend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Surveys a store's geometries and prints the report. */
@Command(
    description = {
      "Surveys a store: its geometries by format and CRS, the literals that can't be used, what",
      "breaks the rules of GeoSPARQL's Annex D, and the settings that the data needs. It only reads."
    },
    exitCodeList = {
      "0:No problem was found.",
      "1:Problems were found.",
      "2:A flag, a setting or a file can't be used.",
      "3:The store failed, or the output can't be written."
    })
final class CheckJob extends Job {
  @Option(
      names = "--graph",
      paramLabel = "IRI",
      description = "Survey this named graph in place of the default graph; repeatable.")
  private List<String> graphs = new ArrayList<>();

  @Option(
      names = "--no-scan",
      description =
          "Don't search all triples for geometry literals under other properties. On a very"
              + " large store, that search can time out.")
  private boolean noScan;

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  CheckJob(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(ProxySettings settings, Progress progress) {
    Report report;
    try (Backend backend = openStore(settings, progress)) {
      report = new Survey(backend, graphs, settings, progress).run(!noScan);
    }
    if (json) {
      terminal.printJson(report);
    } else {
      terminal.show(ReportText.of(report));
    }
    return report.problems().isEmpty() ? ExitCode.OK : ExitCode.FAULTY_INPUT;
  }
}
