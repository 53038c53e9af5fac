package org.geosparqlproxy.executor;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.geosparqlproxy.rewriter.syntax.SyntaxRules;
import org.geosparqlproxy.rules.GeometrySource;

/** Runs queries written with the tests' prefixes. */
final class Queries {
  static final String PREFIXES =
      """
      PREFIX : <http://example.org/>
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX geof: <http://www.opengis.net/def/function/geosparql/>
      PREFIX uom: <http://www.opengis.net/def/uom/OGC/1.0/>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
      """;

  private Queries() {}

  static DatasetGraph data(String trig) {
    return RDFParser.fromString(PREFIXES + trig, Lang.TRIG).toDatasetGraph();
  }

  static Request request(String query) {
    return request(query, QueryOptions.DEFAULTS);
  }

  static Request request(String query, QueryOptions options) {
    return new Request(PREFIXES + query, options, Call.PLAIN, false);
  }

  static EngineSettings settings(Duration indexMaxAge) {
    return settings(indexMaxAge, 64 << 20, 64 << 20, List.of());
  }

  static EngineSettings settings(
      Duration indexMaxAge, long indexBytes, long queryBytes, List<GeometrySource> sources) {
    return new EngineSettings(
        SyntaxRules.DEFAULTS,
        sources,
        indexMaxAge,
        indexBytes,
        Duration.ofMinutes(1),
        queryBytes,
        256 << 20,
        1000,
        Set.of(),
        false);
  }

  static List<Binding> rows(PreparedQuery query) {
    return ((Answer.Rows) query.run())
        .batches()
        .flatMapIterable(batch -> batch)
        .collectList()
        .block(Duration.ofMinutes(1));
  }

  /** Each row as its values, with local names for the example's IRIs and {@code -} for unbound. */
  static List<String> select(Engine engine, Request request) {
    PreparedQuery query = engine.prepare(request).block();
    return table(query.query().getProjectVars(), rows(query));
  }

  static List<String> select(Engine engine, String query) {
    return select(engine, request(query));
  }

  /** A blank node is named after the first column of its row that holds it. */
  static List<String> table(List<Var> columns, List<Binding> rows) {
    return rows.stream()
        .map(
            row -> {
              List<Node> terms = columns.stream().map(row::get).toList();
              return terms.stream()
                  .map(
                      term ->
                          term == null
                              ? "-"
                              : term.isBlank()
                                  ? "_:" + terms.indexOf(term)
                                  : term.isURI()
                                      ? term.getURI().replace("http://example.org/", "")
                                      : term.getLiteralLexicalForm())
                  .collect(Collectors.joining(" "));
            })
        .toList();
  }
}
