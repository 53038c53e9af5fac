package org.geosparqlproxy.executor.pushdown;

import java.time.Duration;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect.Trait;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * The {@code geof:} functions that the store does itself: those that the operator lists, and, if
 * asked, those that give the known answer to each of several calls. Safe to share.
 */
public final class StoreFunctions {
  private static final Logger LOG = LoggerFactory.getLogger(StoreFunctions.class);

  /** So that an upgrade, or a downgrade, of the store is noticed. */
  private static final Duration PROBE_AGAIN_AFTER = Duration.ofHours(1);

  /** A probe that met an outage has learnt nothing, but trying for each query would add to it. */
  private static final Duration RETRY_AFTER = Duration.ofSeconds(10);

  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final int PROBES_AT_ONCE = 2;

  private final Backend backend;
  private final Set<String> listed;
  private final boolean probe;
  private @Nullable Mono<Set<String>> found;
  private long expires;

  /**
   * Makes no request yet.
   *
   * @param listed the IRIs of functions to take on trust
   * @param probe whether to try the others
   */
  public StoreFunctions(Backend backend, Set<String> listed, boolean probe) {
    this.backend = backend;
    this.listed = Set.copyOf(listed);
    this.probe = probe;
  }

  /**
   * The functions' IRIs. Never fails: while the store can't be probed, only the listed ones count,
   * which is slower but just as right. One round of probes serves all callers, and does not count
   * against any query's requests.
   */
  public Mono<Set<String>> get(Call call) {
    return probe ? Mono.defer(() -> cached(call)) : Mono.just(listed);
  }

  private synchronized Mono<Set<String>> cached(Call call) {
    if (found == null || System.nanoTime() - expires > 0) {
      keepFor(PROBE_AGAIN_AFTER);
      found = probeAll(call.forProbe()).cache();
    }
    return found;
  }

  private synchronized void keepFor(Duration time) {
    expires = System.nanoTime() + time.toNanos();
  }

  private Mono<Set<String>> probeAll(Call call) {
    return backend
        .dialect(call)
        .filter(dialect -> !dialect.has(Trait.ALTERS_WKT))
        .publishOn(
            Schedulers.boundedElastic()) // The first use of a projected CRS blocks for seconds.
        .flatMapIterable(dialect -> Probes.all())
        .filter(probe -> !listed.contains(probe.function()))
        .flatMap(
            probe -> passes(probe, call).filter(right -> right).map(right -> probe.function()),
            PROBES_AT_ONCE)
        .concatWith(Flux.fromIterable(listed))
        .collect(Collectors.toUnmodifiableSet())
        .doOnNext(all -> LOG.info("The store does these functions itself: {}", new TreeSet<>(all)))
        .onErrorResume(
            failure -> {
              LOG.warn("The store's functions can't be probed now: {}", failure.getMessage());
              keepFor(RETRY_AFTER);
              return Mono.just(listed);
            });
  }

  /** A store that lacks a function may refuse the query, fail on it, or leave the value unbound. */
  private Mono<Boolean> passes(Probe probe, Call call) {
    return backend
        .select(probe.query(), call)
        .concatMapIterable(batch -> batch)
        .take(2)
        .collectList()
        .map(rows -> rows.size() == 1 && probe.isRight(rows.get(0)))
        .timeout(PATIENCE)
        .onErrorReturn(StoreFunctions::isAboutTheQuery, false);
  }

  private static boolean isAboutTheQuery(Throwable failure) {
    return failure instanceof BackendException refusal
        && Set.of(Kind.REFUSED, Kind.FAILED, Kind.BAD_ANSWER, Kind.CUT_ANSWER)
            .contains(refusal.kind());
  }
}
