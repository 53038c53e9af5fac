package org.geosparqlproxy.app.http;

import java.nio.ByteBuffer;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.test.StepVerifier;

class HeldBackTest {
  private static Flux<ByteBuffer> chunks(Integer... sizes) {
    return Flux.just(sizes).map(ByteBuffer::allocate);
  }

  private static Flux<String> pieces(Flux<ByteBuffer> body) {
    return HeldBack.pieces(body)
        .map(piece -> piece.bytes().remaining() + (piece.last() ? " last" : ""));
  }

  @Test
  void aShortBodyComesInOnePiece() {
    StepVerifier.create(pieces(chunks(1, 0, 2))).expectNext("3 last").verifyComplete();
    StepVerifier.create(pieces(chunks())).expectNext("0 last").verifyComplete();
  }

  @Test
  void aLongBodyIsLetGoOnceThereIsEnough() {
    StepVerifier.create(pieces(chunks(HeldBack.ENOUGH_BYTES - 1, 1, 5)))
        .expectNext(String.valueOf(HeldBack.ENOUGH_BYTES), "5", "0 last")
        .verifyComplete();
  }

  @Test
  void anEarlyFailureComesBeforeAnyByte() {
    StepVerifier.create(pieces(chunks(100).concatWith(Mono.error(new IllegalStateException()))))
        .verifyError(IllegalStateException.class);
  }

  @Test
  void aSlowBodyIsLetGoSoonAfterItsFirstBytes() {
    Duration slow = Duration.ofMinutes(1);
    StepVerifier.withVirtualTime(() -> pieces(chunks(7, 8).delayElements(slow)))
        .expectSubscription()
        .expectNoEvent(slow.plus(HeldBack.LONGEST_HOLD))
        .expectNext("7")
        .thenAwait(slow)
        .expectNext("8", "0 last")
        .verifyComplete();
  }
}
