package org.geosparqlproxy.executor;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.modify.TemplateLib;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.fetch.Store;
import org.geosparqlproxy.executor.rows.Batches;
import org.geosparqlproxy.rewriter.plan.Requests;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import reactor.core.publisher.Flux;

/** Makes the answers to CONSTRUCT and DESCRIBE from a pattern's solutions. */
final class GraphForms {
  private GraphForms() {}

  static Flux<List<Triple>> construct(Query query, Flux<List<Binding>> solutions) {
    List<Triple> template = query.getConstructTemplate().getTriples();
    return solutions
        .concatMap(
            batch -> Batches.of(batch, Math.max(1, Batches.SIZE / Math.max(1, template.size()))), 1)
        .map(batch -> batch.stream().flatMap(row -> instantiate(template, row)).distinct().toList())
        .filter(triples -> !triples.isEmpty());
  }

  private static Stream<Triple> instantiate(List<Triple> template, Binding row) {
    Map<Node, Node> blankNodes = new HashMap<>();
    return template.stream()
        .map(triple -> TemplateLib.subst(triple, row, blankNodes))
        .filter(
            triple ->
                triple.isConcrete()
                    && !triple.getSubject().isLiteral()
                    && triple.getPredicate().isURI());
  }

  /** What a description holds is the store's choice, so it is asked, in one request. */
  static Flux<List<Triple>> describe(
      Query query, Flux<List<Binding>> solutions, Store store, Holding holding) {
    return solutions
        .<Set<Node>>collect(
            () -> new LinkedHashSet<>(query.getResultURIs()),
            (resources, batch) -> {
              for (Binding row : batch) {
                query.getProjectVars().stream()
                    .map(row::get)
                    .filter(term -> term != null && !term.isLiteral() && resources.add(term))
                    .forEach(holding::add);
              }
            })
        .filter(resources -> !resources.isEmpty())
        .flatMapMany(resources -> store.graph(describe(resources)));
  }

  private static Query describe(Set<Node> resources) {
    if (!resources.stream().allMatch(Requests::isSendable)) {
      throw new RejectedException(
          RejectedException.Kind.UNSUPPORTED,
          "The pattern matched a blank node or a malformed IRI, which the store can't be asked to describe; add FILTER(isIRI(…)), or use CONSTRUCT");
    }
    Query request = new Query();
    request.setSyntax(Syntax.syntaxSPARQL_11);
    request.setQueryDescribeType();
    request.getResultURIs().addAll(resources);
    return request;
  }
}
