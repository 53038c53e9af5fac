package org.geosparqlproxy.executor;

import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import org.apache.jena.query.Query;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.budget.Memory;
import org.geosparqlproxy.executor.eval.Shapes;
import org.geosparqlproxy.executor.index.LayerIndex;
import org.geosparqlproxy.executor.pushdown.StoreFunctions;
import org.geosparqlproxy.executor.report.IndexStats;
import org.geosparqlproxy.executor.report.LayerInfo;
import org.geosparqlproxy.executor.report.Rewriting;
import org.geosparqlproxy.executor.schema.SchemaCache;
import org.geosparqlproxy.executor.update.Updates;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.geosparqlproxy.rewriter.syntax.SparqlParser;
import reactor.core.publisher.Mono;

/**
 * Answers GeoSPARQL queries from a plain store. Safe to share; no method blocks, and all heavy work
 * runs on the engine's own threads. Closing it does not close the backend.
 */
public final class Engine implements AutoCloseable {
  /** How long {@link #rewrite} waits for the store's schema. */
  private static final Duration SCHEMA_PATIENCE = Duration.ofSeconds(5);

  private final Services services;
  private final SparqlParser parser;
  private final PlainQueries plainQueries = new PlainQueries();

  public Engine(Backend backend, EngineSettings settings) {
    Cpu cpu = new Cpu();
    Duration maxAge = settings.indexMaxAge();
    // With an index, these are mostly the shapes that its layers hold anyway.
    Shapes shapes =
        new Shapes(maxAge == null ? settings.totalQueryBytes() / 4 : settings.indexBytes() / 2);
    this.parser = new SparqlParser(settings.syntax());
    this.services =
        new Services(
            backend,
            settings,
            cpu,
            new Memory(settings.queryBytes(), settings.totalQueryBytes()),
            shapes,
            maxAge == null
                ? null
                : new LayerIndex(
                    backend, cpu, shapes, maxAge, settings.indexBytes(), Ticker.systemTicker()),
            new SchemaCache(backend, settings.schemaMaxAge()),
            new StoreFunctions(backend, settings.storeFunctions(), settings.probeStoreFunctions()));
  }

  /** Parses and checks a query. It asks the store only for its schema, and only with entailment. */
  public Mono<PreparedQuery> prepare(Request request) {
    return Mono.defer(
        () -> {
          String text = parser.withPrefixes(request.text());
          Query plain = plainQueries.find(request);
          return plain != null
              ? Mono.just(Execution.passingThrough(services, plain, text, request))
              : parse(request)
                  .flatMap(query -> services.prepare(query, text, request))
                  .doOnNext(prepared -> plainQueries.note(request, prepared));
        });
  }

  /** Tells what would be done for a query. It works with the store down. */
  public Mono<Rewriting> rewrite(Request request) {
    return parse(request)
        .flatMap(
            query -> {
              List<String> notes = new CopyOnWriteArrayList<>();
              return services
                  .schema(query, request)
                  .timeout(SCHEMA_PATIENCE)
                  .onErrorResume(
                      failure ->
                          failure instanceof BackendException
                              || failure instanceof TimeoutException,
                      failure -> {
                        notes.add(
                            "The store's schema could not be read, so only the built-in vocabularies are applied.");
                        return Mono.empty();
                      })
                  .defaultIfEmpty(Schema.builtIn())
                  .flatMap(
                      schema ->
                          services
                              .cpu()
                              .call(
                                  () ->
                                      Execution.of(
                                              services,
                                              query,
                                              parser.withPrefixes(request.text()),
                                              request,
                                              schema)
                                          .rewriting(notes)));
            });
  }

  private Mono<Query> parse(Request request) {
    return services.cpu().call(() -> parser.query(request.text()));
  }

  /** Runs an update, and empties the index and the schema cache before it completes. */
  public Mono<Void> update(Request request) {
    Backend flushing = new FlushingBackend(services.backend(), services::flush);
    Updates updates =
        new Updates(
            flushing,
            parser,
            new UpdateSolver(services, request),
            services.settings().queryBytes() / 4);
    // The update is parsed on the thread that subscribes to it.
    return services
        .cpu()
        .call(() -> updates)
        .flatMap(same -> updates.run(request.text(), request.call()));
  }

  /** Empties the index and the schema cache. What is loading now is not kept either. */
  public void flush() {
    services.flush();
  }

  public List<LayerInfo> layers() {
    LayerIndex index = services.index();
    return index == null ? List.of() : index.layers();
  }

  public IndexStats indexStats() {
    LayerIndex index = services.index();
    return index == null ? new IndexStats(0, 0, 0, 0) : index.stats();
  }

  @Override
  public void close() {
    LayerIndex index = services.index();
    if (index != null) {
      index.close();
    }
    services.cpu().close();
  }
}
