package org.geosparqlproxy.executor;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.geosparqlproxy.rewriter.syntax.SyntaxRules;
import org.geosparqlproxy.rules.GeometrySource;
import org.jspecify.annotations.Nullable;

/**
 * How an {@link Engine} behaves.
 *
 * @param indexMaxAge how long a layer may be served after its load began; null turns the index off
 * @param indexBytes the most heap that layers may take
 * @param queryBytes the most heap that one query's rows may take
 * @param totalQueryBytes the same for all running queries together
 * @param maxBackendRequests the most requests that one query may send the store
 * @param storeFunctions the IRIs of the {@code geof:} functions that the store evaluates itself
 * @param probeStoreFunctions whether to find those by asking the store questions with known answers
 */
public record EngineSettings(
    SyntaxRules syntax,
    List<GeometrySource> sources,
    @Nullable Duration indexMaxAge,
    long indexBytes,
    Duration schemaMaxAge,
    long queryBytes,
    long totalQueryBytes,
    int maxBackendRequests,
    Set<String> storeFunctions,
    boolean probeStoreFunctions) {

  /** No index, and budgets that are shares of the heap. */
  public static EngineSettings defaults() {
    long heap = Runtime.getRuntime().maxMemory();
    return new EngineSettings(
        SyntaxRules.DEFAULTS,
        List.of(),
        null,
        heap * 3 / 10,
        Duration.ofMinutes(10),
        heap / 4,
        heap * 3 / 10,
        1000,
        Set.of(),
        false);
  }
}
