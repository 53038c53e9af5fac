package org.geosparqlproxy.app.http;

import io.netty.channel.Channel;
import io.netty.channel.ChannelOption;
import io.netty.handler.codec.http.HttpVersion;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.FutureMono;
import reactor.netty.channel.ChannelOperations;
import reactor.netty.http.server.HttpServerRequest;

/** One response: a whole answer, a problem, or a broken connection, and never anything between. */
final class Reply {
  private static final Logger LOG = LoggerFactory.getLogger(Reply.class);
  private static final String RETRY_AFTER_SECONDS = "1";

  private final ServerHttpResponse response;
  private final String requestId;

  /** Set by whichever comes first: the answer's start, or a failure on another thread. */
  private final AtomicBoolean begun = new AtomicBoolean();

  private volatile boolean whole;

  Reply(ServerWebExchange exchange) {
    this.response = exchange.getResponse();
    this.requestId = Tracing.requestId(exchange.getRequest().getHeaders());
    if (!response.isCommitted()) {
      response.getHeaders().set(Tracing.REQUEST_ID, requestId);
    }
  }

  String requestId() {
    return requestId;
  }

  /** Whether the answer's last byte has been handed to the network. */
  boolean isWhole() {
    return whole;
  }

  boolean isClientGone() {
    return !connection().channel().isActive();
  }

  Mono<Void> noContent() {
    return Mono.defer(
        () -> {
          if (!begun.compareAndSet(false, true)) {
            return Mono.empty();
          }
          whole = true;
          response.setRawStatusCode(204);
          return response.setComplete();
        });
  }

  Mono<Void> send(String contentType, byte[] body) {
    return stream(contentType, Flux.just(ByteBuffer.wrap(body)));
  }

  Mono<Void> stream(String contentType, Flux<ByteBuffer> body) {
    return stream(200, headers -> headers.set(HttpHeaders.CONTENT_TYPE, contentType), body);
  }

  /** Sets no status and no header until the body's start is let go. */
  Mono<Void> stream(int status, Consumer<HttpHeaders> headers, Flux<ByteBuffer> body) {
    return HeldBack.pieces(body)
        .switchOnFirst(
            (first, pieces) -> {
              HeldBack.Piece start = first.get();
              if (start == null || !begun.compareAndSet(false, true)) {
                return pieces.then();
              }
              response.setRawStatusCode(status);
              headers.accept(response.getHeaders());
              whole = start.last();
              return start.last() ? write(start.bytes()) : write(pieces);
            })
        .then();
  }

  /** Sends the problem or, if the answer has begun, breaks the connection. */
  Mono<Void> fail(Throwable failure) {
    if (isClientGone()) {
      return Mono.empty();
    }
    Problem problem = Problem.of(failure);
    if (problem.code() == ErrorCode.INTERNAL_ERROR) {
      LOG.atError().addKeyValue("requestId", requestId).setCause(failure).log("A request failed");
    }
    if (!begun.compareAndSet(false, true) || response.isCommitted()) {
      // The client learns nothing but that the answer is cut, so the cause goes here.
      LOG.atWarn()
          .addKeyValue("requestId", requestId)
          .log("Broke off an answer: {}: {}", problem.code(), problem.detail());
      return breakConnection();
    }
    HttpHeaders headers = response.getHeaders();
    response.setRawStatusCode(problem.code().status());
    headers.set(HttpHeaders.CONTENT_TYPE, "application/problem+json");
    if (problem.code().status() == 503) {
      headers.set(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
    } else if (problem.code() == ErrorCode.STORE_LOGIN_REQUIRED) {
      headers.set(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"store\", Bearer realm=\"store\"");
    }
    return write(ByteBuffer.wrap(Json.of(problem, requestId)));
  }

  private Mono<Void> write(ByteBuffer body) {
    return response.writeWith(Mono.just(response.bufferFactory().wrap(body)));
  }

  private Mono<Void> write(Flux<HeldBack.Piece> pieces) {
    return response.writeWith(
        pieces
            .doOnNext(piece -> whole = piece.last())
            .filter(piece -> piece.bytes().hasRemaining())
            .map(piece -> response.bufferFactory().wrap(piece.bytes())));
  }

  /**
   * Closes the socket itself. An error left to Spring may be taken for a client that has gone,
   * after which the body would be ended as if it were whole.
   */
  private Mono<Void> breakConnection() {
    Channel channel = connection().channel();
    if (((HttpServerRequest) connection()).version().equals(HttpVersion.HTTP_1_0)) {
      // With no chunks, an orderly close is how a whole body ends. This makes it a reset.
      channel.config().setOption(ChannelOption.SO_LINGER, 0);
    }
    return FutureMono.from(channel.close());
  }

  private ChannelOperations<?, ?> connection() {
    return ServerHttpResponseDecorator.getNativeResponse(response);
  }
}
