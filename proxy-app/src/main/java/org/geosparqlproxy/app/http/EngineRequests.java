package org.geosparqlproxy.app.http;

import static org.geosparqlproxy.app.problem.ErrorCode.BAD_REQUEST;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.geosparqlproxy.app.problem.ProblemException;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.executor.Request;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.geosparqlproxy.rewriter.QueryOptions.Entailment;
import org.geosparqlproxy.rewriter.QueryOptions.GeometryChoice;
import org.geosparqlproxy.rewriter.QueryOptions.Pushdown;
import org.springframework.http.HttpHeaders;

/**
 * Makes the engine's request from the client's. No parameter or header but those read here has any
 * effect, or reaches the store.
 *
 * @param forwardAuthorization whether the store gets the caller's {@code Authorization} header
 */
record EngineRequests(QueryOptions defaults, boolean forwardAuthorization) {
  private static final Dataset OF_QUERY = new Dataset("default-graph-uri", "named-graph-uri");
  private static final Dataset OF_UPDATE = new Dataset("using-graph-uri", "using-named-graph-uri");

  /** SPARQL's IRIREF: a store may well paste the parameter into a query. */
  private static final Pattern IRI = Pattern.compile("[^<>\"{}|^`\\\\\\x00-\\x20]+");

  /** The names of the parameters that give a dataset. */
  private record Dataset(String defaultGraph, String namedGraph) {}

  Request of(Operation operation, HttpHeaders headers) {
    Parameters parameters = operation.parameters();
    boolean update = operation.kind() == Operation.Kind.UPDATE;
    Dataset dataset = update ? OF_UPDATE : OF_QUERY;
    Dataset other = update ? OF_QUERY : OF_UPDATE;
    Call call =
        new Call(
            graphs(parameters, dataset.defaultGraph(), other.defaultGraph()),
            graphs(parameters, dataset.namedGraph(), other.namedGraph()),
            forwardAuthorization ? headers.getFirst(HttpHeaders.AUTHORIZATION) : null,
            Tracing.context(headers),
            () -> {});
    return new Request(operation.text(), options(parameters), call, wantsFreshData(headers));
  }

  private QueryOptions options(Parameters parameters) {
    return new QueryOptions(
        parameters.choice("rewrite", new Boolean[] {true, false}, defaults.rewrite()),
        parameters.choice("entailment", Entailment.values(), defaults.entailment()),
        parameters.choice("geometry", GeometryChoice.values(), defaults.geometry()),
        parameters.choice("pushdown", Pushdown.values(), defaults.pushdown()));
  }

  private static List<String> graphs(Parameters parameters, String name, String mistakenName) {
    if (!parameters.all(mistakenName).isEmpty()) {
      throw new ProblemException(
          BAD_REQUEST, "'%s' does not apply here. Use '%s'.".formatted(mistakenName, name));
    }
    List<String> graphs = parameters.all(name);
    for (String graph : graphs) {
      if (!IRI.matcher(graph).matches()) {
        throw new ProblemException(
            BAD_REQUEST, "'%s' must be an IRI, with no spaces or angle brackets.".formatted(name));
      }
    }
    return graphs;
  }

  private static boolean wantsFreshData(HttpHeaders headers) {
    for (String directives : headers.getOrEmpty(HttpHeaders.CACHE_CONTROL)) {
      if (directives.toLowerCase(Locale.ROOT).contains("no-cache")) {
        return true;
      }
    }
    return false;
  }
}
