package org.geosparqlproxy.backend.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * A store's answer whose headers have arrived.
 *
 * @param body to be read or {@linkplain #discard discarded}, once; fails if the connection breaks
 */
record Reply(int status, HttpHeaders headers, Flux<byte[]> body) {
  private static final int EXCERPT_BYTES = 1 << 14;
  private static final Duration EXCERPT_PATIENCE = Duration.ofSeconds(2);

  boolean isSuccess() {
    return status / 100 == 2;
  }

  /** The media type in lower case and without parameters, or "". */
  String mediaType() {
    return header(HttpHeaders.CONTENT_TYPE).split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
  }

  /** The header's first value, or "". */
  String header(String name) {
    return Objects.toString(headers.getFirst(name), "");
  }

  /** Whether a broken connection can be told from the end of the body. */
  boolean isFramed() {
    return headers.containsHeader(HttpHeaders.CONTENT_LENGTH)
        || headers.containsHeader(HttpHeaders.TRANSFER_ENCODING);
  }

  /** Closes the connection without reading on. */
  void discard() {
    body.subscribe(unused -> {}, unused -> {}).dispose();
  }

  /** Discards a body in a format that was not asked for, and gives the failure to report. */
  BackendException rejectFormat() {
    discard();
    return new BackendException(
        Kind.BAD_ANSWER,
        "The store answered with the content type '%s', which was not asked for; check that its URL is that of the SPARQL endpoint"
            .formatted(mediaType()));
  }

  /** As much of the body's start as comes soon, for a message. */
  Mono<String> start() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    return body.doOnNext(text::writeBytes)
        .takeUntil(unused -> text.size() >= EXCERPT_BYTES)
        .take(EXCERPT_PATIENCE)
        .onErrorComplete()
        .then(Mono.fromSupplier(() -> text.toString(UTF_8)));
  }
}
