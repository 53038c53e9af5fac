package org.geosparqlproxy.executor.fetch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.QueryWriter;
import reactor.core.publisher.Mono;

/**
 * Asks the store which of the rules' properties it holds at all. Most stores use two of the ten, so
 * one cheap request saves a look-up of the other eight for every feature.
 */
public final class Survey {
  private static final int MOST_QUESTIONS = 100;

  private Survey() {}

  /** The properties that neither the default graph nor any of the given ones has a triple with. */
  public static Mono<Set<Node>> absent(Store store, Set<Node> properties, Set<Node> graphs) {
    if (properties.isEmpty() || properties.size() * (graphs.size() + 1) > MOST_QUESTIONS) {
      return Mono.just(Set.of());
    }
    List<Node> asked = List.copyOf(properties);
    List<Var> found = IntStream.range(0, asked.size()).mapToObj(i -> Var.alloc("has" + i)).toList();
    Supplier<Query> query = () -> query(asked, found, graphs);
    return store
        .layer(List.of(asked, graphs), query, found, null, () -> {})
        .map(layer -> layer.table(found).rows())
        .switchIfEmpty(
            Mono.defer(
                () ->
                    store
                        .select(query.get(), () -> {})
                        .flatMapIterable(batch -> batch)
                        .collectList()))
        .map(
            rows ->
                IntStream.range(0, asked.size())
                    .filter(i -> rows.stream().noneMatch(row -> row.contains(found.get(i))))
                    .mapToObj(asked::get)
                    .collect(Collectors.toSet()))
        // It is only a shortcut, so a store that won't answer it is asked for everything.
        .onErrorReturn(
            failure ->
                failure instanceof BackendException refusal
                    && refusal.kind() == BackendException.Kind.REFUSED,
            Set.of());
  }

  private static Query query(List<Node> properties, List<Var> found, Set<Node> graphs) {
    List<Pattern> questions = new ArrayList<>();
    for (int i = 0; i < properties.size(); i++) {
      Pattern triple = new Pattern.Edge(found.get(i), properties.get(i), Var.alloc("value"));
      List<Pattern> places = new ArrayList<>(List.of(triple));
      graphs.forEach(
          graph ->
              places.add(
                  new Pattern.InGraph(graph.isVariable() ? Var.alloc("graph") : graph, triple)));
      for (Pattern place : places) {
        questions.add(
            new Pattern.Slice(new Pattern.Project(place, List.of(found.get(i))), 0, 1, List.of()));
      }
    }
    return QueryWriter.plain().select(Patterns.union(questions));
  }
}
