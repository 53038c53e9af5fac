package org.geosparqlproxy.app.server;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.Problem;
import org.geosparqlproxy.app.results.ResultFormat;
import org.geosparqlproxy.app.results.ResultStream;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.settings.SettingsException;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.text.TextFiles;
import org.geosparqlproxy.backend.text.UnreadableFileException;
import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.executor.Request;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.geosparqlproxy.rewriter.syntax.SparqlParser;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.retry.Retry;

/**
 * Runs the operator's queries once the server listens, one after another, and drops their answers.
 * It waits for a store that is not up yet. It runs them again after a flush, and once in each
 * maximum age, since the index drops layers that nobody reads.
 */
final class IndexWarmer implements ApplicationListener<ApplicationReadyEvent>, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(IndexWarmer.class);
  private static final Duration PAUSE = Duration.ofSeconds(2);
  private static final Retry UNTIL_THE_STORE_IS_UP =
      Retry.fixedDelay(Long.MAX_VALUE, PAUSE)
          .filter(failure -> Problem.of(failure).code() == ErrorCode.STORE_UNAVAILABLE);

  private final Engine engine;
  private final ProxySettings settings;
  private final Map<String, String> queriesByName = new LinkedHashMap<>();
  private final Disposable.Swap running = Disposables.swap();

  /** Reads and parses the queries, so that a bad one stops the start. */
  IndexWarmer(Engine engine, ProxySettings settings) {
    this.engine = engine;
    this.settings = settings;
    List<String> queries = settings.index().warmQueries();
    for (int i = 0; i < queries.size(); i++) {
      add("proxy.index.warm-queries[" + i + "]", queries.get(i));
    }
    try {
      settings.index().warmFiles().forEach(file -> add(file, TextFiles.read(Path.of(file))));
    } catch (UnreadableFileException e) {
      throw new SettingsException(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void onApplicationEvent(ApplicationReadyEvent event) {
    Optional<Duration> maxAge = settings.index().maxAgeFor(settings.backend());
    if (queriesByName.isEmpty()) {
      return;
    }
    if (maxAge.isEmpty()) {
      LOG.warn("The index is off, so nothing is warmed. Turn it on with --index=10m.");
      return;
    }
    running.update(
        Flux.fromIterable(queriesByName.entrySet())
            .concatMap(query -> run(query.getKey(), query.getValue()))
            .then(Mono.defer(() -> Mono.firstWithSignal(Mono.delay(maxAge.get()), layersLost())))
            .repeat()
            .subscribe());
  }

  private Mono<Long> layersLost() {
    long warm = engine.indexStats().layers();
    return Flux.interval(PAUSE).filter(tick -> engine.indexStats().layers() < warm).next();
  }

  @Override
  public void close() {
    running.dispose();
  }

  private void add(String name, String query) {
    try {
      new SparqlParser(settings.syntax()).query(query);
    } catch (RejectedException e) {
      throw new SettingsException(name + ": " + e.getMessage());
    }
    queriesByName.put(name, query);
  }

  private Mono<Void> run(String name, String query) {
    return engine
        .prepare(new Request(query, settings.query().options(), Call.PLAIN, false))
        .flatMapMany(
            prepared -> ResultStream.of(prepared.run(), ResultFormat.defaultFor(prepared.query())))
        .then()
        .retryWhen(UNTIL_THE_STORE_IS_UP)
        .doOnSuccess(unused -> LOG.debug("Warmed the index with {}", name))
        .doOnError(e -> LOG.warn("Could not warm the index with {}: {}", name, e.getMessage()))
        .onErrorComplete();
  }
}
