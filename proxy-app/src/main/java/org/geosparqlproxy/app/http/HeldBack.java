package org.geosparqlproxy.app.http;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.core.publisher.SynchronousSink;

/**
 * Holds back the start of a body, so that an early failure can still get its own status. It lets go
 * when the body ends, when enough has come, or soon after the first bytes of a slow one.
 */
final class HeldBack {
  static final int ENOUGH_BYTES = 32 * 1024;
  static final Duration LONGEST_HOLD = Duration.ofMillis(200);

  /** A part of the body. The last one says so, and may be empty. */
  record Piece(ByteBuffer bytes, boolean last) {}

  private static final Piece END = new Piece(ByteBuffer.allocate(0), true);
  private static final Piece TIME_IS_UP = new Piece(ByteBuffer.allocate(0), false);

  private final Sinks.Empty<Void> holding = Sinks.empty();
  private final List<ByteBuffer> held = new ArrayList<>();
  private int heldBytes;
  private boolean released;

  private HeldBack() {}

  /** The same bytes, with all that was held in the first piece. */
  static Flux<Piece> pieces(Flux<ByteBuffer> body) {
    return Flux.defer(() -> new HeldBack().apply(body));
  }

  private Flux<Piece> apply(Flux<ByteBuffer> body) {
    Flux<Piece> pieces =
        body.filter(ByteBuffer::hasRemaining)
            .map(bytes -> new Piece(bytes, false))
            .concatWith(Mono.just(END));
    Mono<Piece> timer = holding.asMono().then(Mono.delay(LONGEST_HOLD)).thenReturn(TIME_IS_UP);
    return Flux.merge(1, pieces, timer).takeUntil(Piece::last).handle(this::accept);
  }

  private void accept(Piece piece, SynchronousSink<Piece> sink) {
    boolean timeIsUp = !piece.last() && !piece.bytes().hasRemaining();
    if (released) {
      if (!timeIsUp) {
        sink.next(piece);
      }
      return;
    }
    held.add(piece.bytes());
    heldBytes += piece.bytes().remaining();
    released = timeIsUp || piece.last() || heldBytes >= ENOUGH_BYTES;
    if (released) {
      sink.next(new Piece(takeHeld(), piece.last()));
    } else {
      holding.tryEmitEmpty();
    }
  }

  private ByteBuffer takeHeld() {
    ByteBuffer joined = ByteBuffer.allocate(heldBytes);
    held.forEach(bytes -> joined.put(bytes.duplicate()));
    held.clear();
    return joined.flip();
  }
}
