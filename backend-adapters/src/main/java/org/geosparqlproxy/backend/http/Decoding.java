package org.geosparqlproxy.backend.http;

import java.time.Duration;
import java.util.List;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.http.results.Decoder;
import org.geosparqlproxy.backend.stream.Batcher;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Turns a body into batches, off the event loop and only as fast as they are wanted. */
final class Decoding<T> {
  /** How long rows wait for their batch to fill. */
  private static final Duration TICK = Duration.ofMillis(50);

  private static final int CHUNKS_AHEAD = 8;

  private enum Signal {
    TICK,
    END
  }

  private final Decoder decoder;
  private final Batcher<T> batcher;
  private final Duration patience;
  private long silentTicks;

  private Decoding(Decoder decoder, Batcher<T> batcher, Duration patience) {
    this.decoder = decoder;
    this.batcher = batcher;
    this.patience = patience;
  }

  /** The batches that the decoder puts into the batcher. */
  static <T> Flux<List<T>> of(
      Flux<byte[]> body, Decoder decoder, Batcher<T> batcher, Duration patience) {
    Flux<Signal> ticks = Flux.interval(TICK).onBackpressureDrop().map(unused -> Signal.TICK);
    return Flux.<Object>merge(CHUNKS_AHEAD, Flux.<Object>concat(body, Mono.just(Signal.END)), ticks)
        .takeUntil(Signal.END::equals)
        .publishOn(Schedulers.parallel(), CHUNKS_AHEAD)
        .hide() // Or the next operator would pull, and decode, on the subscriber's thread.
        .map(new Decoding<>(decoder, batcher, patience)::next)
        .filter(batches -> !batches.isEmpty())
        .concatMapIterable(batches -> batches, 1);
  }

  /**
   * Silence is counted in ticks. They stop while the subscriber is the slow one, except for those
   * that are queued ahead.
   */
  private List<List<T>> next(Object event) {
    if (event instanceof byte[] chunk) {
      silentTicks = 0;
      decoder.feed(chunk);
      return batcher.takeFull();
    }
    if (event == Signal.END) {
      decoder.end();
    } else if (++silentTicks > Math.max(patience.dividedBy(TICK), CHUNKS_AHEAD + 1)) {
      throw new BackendException(
          Kind.TIMEOUT, "The store fell silent for " + patience.toMillis() + " ms in mid-answer");
    }
    return batcher.takeAll();
  }
}
