package org.geosparqlproxy.app.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import reactor.test.StepVerifier;

class AdmissionTest {
  private static final Duration WAIT = Duration.ofHours(1);

  private final Admission admission = new Admission(1, 2, WAIT);
  private final List<String> events = new ArrayList<>();

  private Disposable start(String name) {
    return admission
        .run(Mono.never().doOnSubscribe(unused -> events.add(name + " runs")))
        .subscribe(unused -> {}, failure -> events.add(name + " is refused"));
  }

  @Test
  void requestsRunInTurnAndAFullQueueRefuses() {
    Disposable a = start("a");
    Disposable b = start("b");
    start("c");
    start("d");
    a.dispose();
    b.dispose();
    assertThat(events).containsExactly("a runs", "d is refused", "b runs", "c runs");
  }

  @Test
  void aClientThatLeavesTheQueueFreesItsPlaceAndNoOther() {
    Disposable a = start("a");
    start("b").dispose();
    start("c");
    start("d");
    assertThat(events).containsExactly("a runs");
    a.dispose();
    assertThat(events).containsExactly("a runs", "c runs");
  }

  @Test
  void aFailureFreesItsPlace() {
    StepVerifier.create(admission.run(Mono.error(new IllegalStateException()))).verifyError();
    start("a");
    assertThat(events).containsExactly("a runs");
  }

  @Test
  void nobodyWaitsForever() {
    start("a");
    StepVerifier.withVirtualTime(() -> admission.run(Mono.just(1)))
        .thenAwait(WAIT)
        .verifyErrorMatches(failure -> failure.getMessage().contains("queue-timeout"));
  }
}
