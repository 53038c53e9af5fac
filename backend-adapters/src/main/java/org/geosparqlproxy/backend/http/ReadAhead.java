package org.geosparqlproxy.backend.http;

import java.util.concurrent.Semaphore;
import reactor.core.publisher.Flux;

/**
 * Takes in a finished answer at once, however slowly it is used, while a share of the heap lasts.
 *
 * <p>A store that announces a length has the whole answer ready, and ties up a thread until it is
 * sent. Virtuoso may have only one, and would then never start on the request that a join makes for
 * the first rows of that answer.
 */
final class ReadAhead {
  private static final int HEAP_SHARE = 8;

  private final Semaphore freeBytes =
      new Semaphore(
          (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / HEAP_SHARE));

  Flux<byte[]> body(Reply reply) {
    long length = reply.headers().getContentLength();
    return Flux.defer(
        () ->
            length > 0 && length <= Integer.MAX_VALUE && freeBytes.tryAcquire((int) length)
                ? reply
                    .body()
                    .onBackpressureBuffer()
                    .doFinally(signal -> freeBytes.release((int) length))
                : reply.body());
  }
}
