package org.geosparqlproxy.backend.http;

import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.ChannelOption;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.text.UnreadableFileException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.client.reactive.ClientHttpConnector;
import org.springframework.http.client.reactive.ReactorClientHttpConnector;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;
import reactor.netty.http.client.HttpResponseDecoderSpec;
import reactor.netty.resources.ConnectionProvider;

/** The pool of connections to a store, and one bare POST over it: no retry, no redirect. */
final class Connections implements AutoCloseable {
  private static final Duration MAX_IDLE = Duration.ofSeconds(20);

  /** Bounds how long a connection outlives a change of the address behind the store's name. */
  private static final Duration MAX_LIFE = Duration.ofMinutes(10);

  private static final int DNS_SECONDS = 5;

  /** Each piece of a body may wake another thread, and cost a write to the proxy's client. */
  private static final int PIECE_BYTES = 64 * 1024;

  private final ConnectionProvider pool;
  private final ClientHttpConnector plain;
  private final ClientHttpConnector compressing;

  /** No headers arrived. The cause says why. */
  static final class NoAnswer extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoAnswer(Throwable cause) {
      super(null, cause, false, false);
    }
  }

  Connections(HttpBackendSettings settings, Runnable onConnected) {
    pool =
        ConnectionProvider.builder("store")
            .maxConnections(settings.maxConnections())
            .pendingAcquireMaxCount(Math.max(1000, settings.maxConnections()))
            .maxIdleTime(MAX_IDLE)
            .maxLifeTime(MAX_LIFE)
            .lifo()
            .build();
    HttpClient client =
        HttpClient.create(pool)
            .option(
                ChannelOption.CONNECT_TIMEOUT_MILLIS, (int) settings.connectTimeout().toMillis())
            .resolver(dns -> dns.cacheMaxTimeToLive(Duration.ofSeconds(DNS_SECONDS)))
            .option(
                ChannelOption.RECVBUF_ALLOCATOR,
                new AdaptiveRecvByteBufAllocator(2048, PIECE_BYTES, PIECE_BYTES))
            .httpResponseDecoder(Connections::decoding)
            .disableRetry(true)
            .doOnRequest((request, connection) -> onConnected.run());
    Path authorities = settings.trustedCertificates();
    if (authorities != null) {
      SslContext tls = trusting(authorities);
      client = client.secure(spec -> spec.sslContext(tls));
    }
    boolean compress =
        switch (settings.compression()) {
          case ON -> true;
          case OFF -> false;
          case AUTO -> !Endpoints.isLoopback(settings.queryUrl());
        };
    plain = new ReactorClientHttpConnector(client);
    compressing = compress ? new ReactorClientHttpConnector(client.compress(true)) : plain;
  }

  /** Fails with {@link NoAnswer} if no headers arrive. */
  Mono<Reply> post(URI url, Consumer<HttpHeaders> headers, byte[] form, boolean mayCompress) {
    return (mayCompress ? compressing : plain)
        .connect(
            HttpMethod.POST,
            url,
            request -> {
              HttpHeaders sent = request.getHeaders();
              sent.set(HttpHeaders.USER_AGENT, "geosparql-proxy");
              headers.accept(sent);
              sent.set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED_VALUE);
              sent.setContentLength(form.length);
              return request.writeWith(Mono.just(request.bufferFactory().wrap(form)));
            })
        .onErrorMap(NoAnswer::new)
        .map(
            response ->
                new Reply(
                    response.getStatusCode().value(),
                    response.getHeaders(),
                    response
                        .getBody()
                        .map(Connections::toHeap)
                        .doOnDiscard(DataBuffer.class, DataBufferUtils::release)
                        .onErrorMap(Connections::broken)));
  }

  /** Copied at once, so that no later operator can leak a pooled buffer. */
  private static byte[] toHeap(DataBuffer buffer) {
    byte[] bytes = new byte[buffer.readableByteCount()];
    buffer.read(bytes);
    DataBufferUtils.release(buffer);
    return bytes;
  }

  /** Without the cause, which may name the store's address. */
  private static BackendException broken(Throwable unused) {
    return new BackendException(
        Kind.CUT_ANSWER, "The connection to the store broke in the middle of its answer");
  }

  @SuppressWarnings("deprecation") // There is no other way past the default of 8 kB.
  private static HttpResponseDecoderSpec decoding(HttpResponseDecoderSpec limits) {
    return limits.maxHeaderSize(1 << 16).maxChunkSize(PIECE_BYTES);
  }

  private static SslContext trusting(Path authorities) {
    try (InputStream pem = Files.newInputStream(authorities)) {
      return SslContextBuilder.forClient().trustManager(pem).build();
    } catch (IOException e) {
      throw UnreadableFileException.of(authorities.toString(), e);
    } catch (IllegalArgumentException e) {
      throw new UnreadableFileException(
          authorities.toString(), "it holds no certificate in PEM form");
    }
  }

  @Override
  public void close() {
    pool.dispose();
  }
}
