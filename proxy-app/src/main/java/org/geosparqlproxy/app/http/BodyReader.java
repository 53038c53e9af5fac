package org.geosparqlproxy.app.http;

import static org.geosparqlproxy.app.problem.ErrorCode.REQUEST_TOO_LARGE;
import static org.geosparqlproxy.app.problem.ErrorCode.TOTAL_REQUEST_SIZE;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.geosparqlproxy.app.problem.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** Reads request bodies within a limit for each, and one for all that are in progress. */
final class BodyReader {
  /**
   * Many clients listen only after sending all, so a refused body is read and dropped this long.
   */
  private static final Duration DRAIN = Duration.ofSeconds(2);

  private final long maxBytes;
  private final long maxTotalBytes;
  private final AtomicLong totalBytes = new AtomicLong();

  BodyReader(long maxBytes, long maxTotalBytes) {
    this.maxBytes = maxBytes;
    this.maxTotalBytes = maxTotalBytes;
  }

  /** Runs the work on the body, which counts against the total, with the URL, until that ends. */
  <T> Mono<T> with(ServerHttpRequest request, Function<byte[], Mono<T>> work) {
    return Mono.using(Reading::new, reading -> reading.read(request).flatMap(work), Reading::close);
  }

  private ProblemException tooLarge() {
    return new ProblemException(
        REQUEST_TOO_LARGE,
        "The request has more than %d bytes. Shorten it, or raise proxy.limits.request-size."
            .formatted(maxBytes));
  }

  /** One request's share. It counts the bytes received, whatever the headers promise. */
  private final class Reading {
    private final Sinks.Empty<Void> refused = Sinks.empty();
    private ByteArrayOutputStream body = new ByteArrayOutputStream();
    private @Nullable ProblemException refusal;
    private long counted;
    private boolean closed;

    Mono<byte[]> read(ServerHttpRequest request) {
      String query = request.getURI().getRawQuery();
      count(query == null ? 0 : query.length());
      if (!request.getMethod().equals(HttpMethod.POST)) {
        return Mono.fromSupplier(this::result);
      }
      if (request.getHeaders().getContentLength() > maxBytes) {
        if (request.getHeaders().containsHeader(HttpHeaders.EXPECT)) {
          return Mono.error(tooLarge()); // the client has not begun to send
        }
        refuse(tooLarge());
      }
      return request
          .getBody()
          .doOnNext(this::add)
          .takeUntilOther(refused.asMono().then(Mono.delay(DRAIN)))
          .then(Mono.fromSupplier(this::result));
    }

    synchronized void close() {
      closed = true;
      totalBytes.addAndGet(-counted);
      counted = 0;
    }

    private synchronized void add(DataBuffer buffer) {
      try {
        count(buffer.readableByteCount());
        if (!closed) {
          byte[] bytes = new byte[buffer.readableByteCount()];
          buffer.read(bytes);
          body.writeBytes(bytes);
        }
      } finally {
        DataBufferUtils.release(buffer);
      }
    }

    private synchronized void count(int bytes) {
      if (closed) {
        return;
      }
      counted += bytes;
      long total = totalBytes.addAndGet(bytes);
      if (counted > maxBytes) {
        refuse(tooLarge());
      } else if (total > maxTotalBytes) {
        refuse(
            new ProblemException(
                TOTAL_REQUEST_SIZE,
                "The requests in progress have more than %d bytes together. Try again soon, or raise proxy.limits.total-request-size."
                    .formatted(maxTotalBytes)));
      }
    }

    private synchronized void refuse(ProblemException reason) {
      refusal = reason;
      body = new ByteArrayOutputStream();
      close();
      refused.tryEmitEmpty();
    }

    private synchronized byte[] result() {
      if (refusal != null) {
        throw refusal;
      }
      return body.toByteArray();
    }
  }
}
