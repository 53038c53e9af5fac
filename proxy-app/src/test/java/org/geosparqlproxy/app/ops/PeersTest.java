package org.geosparqlproxy.app.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

class PeersTest {
  private static final URI A = URI.create("http://a.invalid");
  private static final URI B = URI.create("http://b.invalid");
  private static final Mono<Void> REFUSES = Mono.error(new IOException("refused"));

  private final List<URI> told = new ArrayList<>();
  private final Map<URI, Mono<Void>> answers = new HashMap<>();
  private final Sinks.Many<Integer> ticks = Sinks.many().multicast().directBestEffort();
  private Mono<List<URI>> listed = Mono.just(List.of(A, B));
  private Peers peers = withTimeout(Duration.ofMinutes(1));

  @AfterEach
  void close() {
    peers.close();
  }

  @Test
  void anUpdateWaitsForEveryReplica() {
    Sinks.Empty<Void> slow = Sinks.empty();
    answers.put(B, slow.asMono());

    var update = peers.updated().toFuture();

    assertThat(update).isNotDone();
    slow.tryEmitEmpty().orThrow();
    assertThat(update).isCompleted();
    assertThat(told).containsExactly(A, B);
  }

  @Test
  void onlyAReplicaThatDidNotConfirmIsToldAgainUntilItDoes() {
    answers.put(B, REFUSES);
    assertThat(peers.flushAll().block()).containsExactly("http://b.invalid (refused)");
    tick(100);
    assertThat(peers.behind()).isOne();

    answers.clear();
    told.clear();
    tick(3);

    assertThat(told).containsExactly(B);
    assertThat(peers.behind()).isZero();
  }

  @Test
  void aSilentReplicaDoesNotHoldUpTheUpdate() {
    peers = withTimeout(Duration.ofMillis(10));
    answers.put(A, Mono.never());

    assertThat(peers.flushAll().block()).contains("http://a.invalid (no answer within 10 ms)");
  }

  @Test
  void aReplicaThatIsListedLateIsTold() {
    listed = Mono.just(List.of(A));
    peers.updated().block();
    tick(15);

    listed = Mono.just(List.of(A, B));
    tick(1);

    assertThat(told).containsExactly(A, B);
  }

  @Test
  void aReplicaThatLeavesTheListIsNoLongerBehind() {
    answers.put(B, REFUSES);
    peers.updated().block();

    listed = Mono.just(List.of(A));
    tick(1);

    assertThat(peers.behind()).isZero();
  }

  @Test
  void aFailedLookUpIsRetried() {
    listed = Mono.error(new UnknownHostException("replicas"));
    assertThat(peers.flushAll().block()).containsExactly("the look-up of replicas (replicas)");

    listed = Mono.just(List.of(A));
    tick(1);

    assertThat(told).containsExactly(A);
  }

  @Test
  void aRoundGoesOnWhenItsCallerLeaves() {
    answers.put(B, Mono.never());
    peers.updated().subscribe().dispose();

    answers.clear();
    tick(2);

    assertThat(told).containsExactly(A, B, B);
  }

  @Test
  void aConfirmationOfAnOlderChangeDoesNotCountForANewerOne() {
    Sinks.Empty<Void> slow = Sinks.empty();
    answers.put(B, slow.asMono());
    var older = peers.updated().toFuture();
    answers.put(B, REFUSES);
    peers.updated().block();

    slow.tryEmitEmpty().orThrow();
    tick(1);

    assertThat(older).isCompleted();
    assertThat(peers.behind()).isOne();
  }

  private Peers withTimeout(Duration timeout) {
    return new Peers(() -> listed, this::flush, timeout, ticks.asFlux());
  }

  private Mono<Void> flush(URI replica) {
    told.add(replica);
    return answers.getOrDefault(replica, Mono.empty());
  }

  private void tick(int times) {
    for (int i = 0; i < times; i++) {
      ticks.tryEmitNext(i).orThrow();
    }
  }
}
