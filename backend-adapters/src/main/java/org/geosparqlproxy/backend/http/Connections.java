package org.geosparqlproxy.backend.http;

import static java.util.Objects.requireNonNull;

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
import org.springframework.http.MediaType;
import org.springframework.http.client.reactive.ReactorClientHttpConnector;
import org.springframework.web.reactive.function.BodyExtractors;
import org.springframework.web.reactive.function.client.ExchangeStrategies;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;
import reactor.netty.resources.ConnectionProvider;

/** The pool of connections to a store, and one bare POST over it: no retry, no redirect. */
final class Connections implements AutoCloseable {
  private static final Duration MAX_IDLE = Duration.ofSeconds(20);

  /** Bounds how long a connection outlives a change of the address behind the store's name. */
  private static final Duration MAX_LIFE = Duration.ofMinutes(10);

  private static final int DNS_SECONDS = 5;

  private final ConnectionProvider pool;
  private final WebClient plain;
  private final WebClient compressing;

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
            .httpResponseDecoder(limits -> limits.maxHeaderSize(1 << 16))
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
    plain = webClient(client);
    compressing = compress ? webClient(client.compress(true)) : plain;
  }

  /** Fails with WebClient's own exception if no headers arrive. */
  Mono<Reply> post(URI url, Consumer<HttpHeaders> headers, byte[] form, boolean mayCompress) {
    return (mayCompress ? compressing : plain)
        .post()
        .uri(url)
        .headers(headers)
        .contentType(MediaType.APPLICATION_FORM_URLENCODED)
        .contentLength(form.length)
        .body(
            (request, context) -> request.writeWith(Mono.just(request.bufferFactory().wrap(form))))
        .retrieve()
        .onRawStatus(status -> true, response -> Mono.empty())
        .toEntityFlux(BodyExtractors.toDataBuffers())
        .map(
            entity ->
                new Reply(
                    entity.getStatusCode().value(),
                    entity.getHeaders(),
                    requireNonNull(entity.getBody())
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

  /** Without the cause, in which WebClient names the URL. */
  private static BackendException broken(Throwable unused) {
    return new BackendException(
        Kind.CUT_ANSWER, "The connection to the store broke in the middle of its answer");
  }

  private static WebClient webClient(HttpClient client) {
    return WebClient.builder()
        .clientConnector(new ReactorClientHttpConnector(client))
        .exchangeStrategies(ExchangeStrategies.empty().build())
        .defaultHeader(HttpHeaders.USER_AGENT, "geosparql-proxy")
        .build();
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
