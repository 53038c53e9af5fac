package org.geosparqlproxy.app.ops;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.geosparqlproxy.app.spi.UpdateListener;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Makes every replica flush after the data has changed.
 *
 * <p>A change starts a round, whose first attempt the caller awaits. The round then goes on in the
 * background, for replicas that did not confirm and for those that DNS lists late. A newer round
 * replaces it, since any flush that the newer one causes also follows the older change.
 */
final class Peers implements UpdateListener, AutoCloseable {
  static final Duration RETRY_INTERVAL = Duration.ofSeconds(2);

  /** A minute of retries, which outlasts the usual DNS caches. */
  private static final int MIN_RETRIES = 30;

  private static final Logger LOG = LoggerFactory.getLogger(Peers.class);

  private final PeerDirectory directory;
  private final Function<URI, Mono<Void>> flush;
  private final Duration timeout;
  private final Disposable retries;
  private volatile @Nullable Round latest;

  /** Retries at each of the {@code ticks}, unless the retry before is still running. */
  Peers(PeerDirectory directory, Function<URI, Mono<Void>> flush, Duration timeout, Flux<?> ticks) {
    this.directory = directory;
    this.flush = flush;
    this.timeout = timeout;
    this.retries = ticks.onBackpressureDrop().concatMap(tick -> retry(), 0).subscribe();
  }

  /** For a replica that has no peers. */
  static Peers none() {
    return new Peers(
        () -> Mono.just(List.of()), peer -> Mono.empty(), RETRY_INTERVAL, Flux.empty());
  }

  /** Never fails: the store has the update, and a client that saw an error might repeat it. */
  @Override
  public Mono<Void> updated() {
    return flushAll().then();
  }

  /** Tells every replica, and names those that did not confirm, each with the reason. */
  Mono<List<String>> flushAll() {
    return Mono.defer(
        () -> {
          Round round = new Round();
          latest = round;
          return round.attempt();
        });
  }

  /** How many replicas have yet to confirm the last change. A failed look-up counts as one. */
  int behind() {
    Round round = latest;
    return round == null ? 0 : round.missed.size();
  }

  @Override
  public void close() {
    retries.dispose();
  }

  private Mono<List<String>> retry() {
    Round round = latest;
    if (round == null || (round.retried >= MIN_RETRIES && round.missed.isEmpty())) {
      return Mono.empty();
    }
    round.retried++;
    return round.attempt();
  }

  private String describe(Object subject, Throwable failure) {
    String reason =
        failure instanceof TimeoutException
            ? "no answer within " + timeout.toMillis() + " ms"
            : Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
    return subject + " (" + reason + ")";
  }

  private final class Round {
    private final Set<URI> confirmed = ConcurrentHashMap.newKeySet();
    private volatile List<String> missed = List.of();
    private long retried; // touched only by retries, which run one at a time

    Mono<List<String>> attempt() {
      return directory
          .find()
          .timeout(timeout)
          .flatMapIterable(replicas -> replicas)
          .filter(replica -> !confirmed.contains(replica))
          .flatMap(this::tell)
          .onErrorResume(failure -> Mono.just(describe("the look-up of replicas", failure)))
          .collectSortedList()
          .doOnNext(this::record);
    }

    private Mono<String> tell(URI replica) {
      return Mono.defer(() -> flush.apply(replica))
          .timeout(timeout)
          .then(Mono.<String>fromRunnable(() -> confirmed.add(replica)))
          .onErrorResume(failure -> Mono.just(describe(replica, failure)));
    }

    private void record(List<String> nowMissed) {
      if (missed.isEmpty() && !nowMissed.isEmpty()) {
        LOG.warn("Replicas may serve old data until a retry reaches them: {}", nowMissed);
      } else if (!missed.isEmpty() && nowMissed.isEmpty()) {
        LOG.info("Every replica has now flushed.");
      }
      missed = nowMissed;
    }
  }
}
