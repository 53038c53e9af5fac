package org.geosparqlproxy.backend.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;
import reactor.util.retry.Retry;

/**
 * Sends the SPARQL Protocol's two operations as form POSTs, and sees each through credentials,
 * redirects and retries until the headers of its answer have arrived.
 */
final class Protocol implements AutoCloseable {
  private static final int MAX_RESENDS = 4;
  private static final Retry DROPPED_READS =
      Retry.backoff(2, Duration.ofMillis(25))
          .filter(
              failure ->
                  failure instanceof Connections.NoAnswer
                      && Failures.whyUnreachable(failure).isEmpty())
          .onRetryExhaustedThrow((spec, last) -> last.failure());

  private final Endpoint queries;
  private final Endpoint updates;
  private final Duration patience;
  private final Reachability reachability;
  private final Connections connections;

  private record Endpoint(URI url, Authenticator authenticator) {}

  private static final class Request {
    final Endpoint endpoint;
    final byte[] form;
    final String accept;
    final Call call;
    final boolean mayCompress;

    Request(Endpoint endpoint, String form, String accept, Call call, boolean mayCompress) {
      this.endpoint = endpoint;
      this.form = form.getBytes(UTF_8);
      this.accept = accept;
      this.call = call;
      this.mayCompress = mayCompress;
    }
  }

  Protocol(HttpBackendSettings settings) {
    patience = settings.stallTimeout();
    reachability = new Reachability(Endpoints.printable(settings.queryUrl()));
    connections = new Connections(settings, reachability::connected);
    queries = endpoint(settings.queryUrl(), settings);
    updates = endpoint(settings.updateUrl(), settings);
  }

  private static Endpoint endpoint(URI url, HttpBackendSettings settings) {
    Credentials credentials = settings.credentials();
    if (credentials instanceof Credentials.None) {
      credentials = Endpoints.credentialsIn(url).orElse(credentials);
    }
    return new Endpoint(Endpoints.withoutUser(url), new Authenticator(credentials));
  }

  /** Sends a query whose format shows its own end, so that it is safe to have it compressed. */
  Mono<Reply> queryCompressed(String text, String accept, Call call) {
    return query(text, accept, call, true);
  }

  /** Sends a query. The reply may have any status. */
  Mono<Reply> query(String text, String accept, Call call) {
    return query(text, accept, call, false);
  }

  private Mono<Reply> query(String text, String accept, Call call, boolean mayCompress) {
    String form =
        field("query", text)
            + fields("default-graph-uri", call.defaultGraphs())
            + fields("named-graph-uri", call.namedGraphs());
    return send(new Request(queries, form, accept, call, mayCompress));
  }

  Mono<Void> update(String text, Call call) {
    String form =
        field("update", text)
            + fields("using-graph-uri", call.defaultGraphs())
            + fields("using-named-graph-uri", call.namedGraphs());
    return send(new Request(updates, form, "*/*", call, false))
        .flatMap(reply -> reply.isSuccess() ? reply.body().then() : failure(reply, updates, call));
  }

  /** The reply to a query if its status is good, and otherwise the failure that it reports. */
  Mono<Reply> requireSuccess(Reply reply, Call call) {
    return reply.isSuccess() ? Mono.just(reply) : failure(reply, queries, call);
  }

  private static <T> Mono<T> failure(Reply reply, Endpoint endpoint, Call call) {
    return reply
        .start()
        .map(text -> endpoint.authenticator().redact(text, call, endpoint.url()))
        .flatMap(text -> Mono.error(Failures.ofStatus(reply.status(), text)));
  }

  private Mono<Reply> send(Request request) {
    Mono<Reply> attempt = attempt(request, request.endpoint.url(), null, MAX_RESENDS);
    Mono<Reply> sent =
        (isRead(request) ? attempt.retryWhen(DROPPED_READS) : attempt)
            .timeout(patience)
            .onErrorMap(failure -> explained(failure, request));
    return Mono.fromRunnable(request.call.beforeRequest())
        .then(reachability.guard(sent))
        .doOnDiscard(Reply.class, Reply::discard);
  }

  private Mono<Reply> attempt(
      Request request, URI url, @Nullable DigestChallenge challenge, int resendsLeft) {
    Authenticator authenticator = request.endpoint.authenticator();
    return Mono.defer(() -> authenticator.header(request.call, url, challenge))
        .flatMap(
            authorization ->
                connections.post(
                    url, headers(request, authorization), request.form, request.mayCompress))
        .flatMap(
            reply -> {
              if (reply.status() / 100 == 3) {
                reply.discard();
                return attempt(
                    request, redirect(request, url, reply, resendsLeft), null, resendsLeft - 1);
              }
              if (reply.status() == 401 && challenge == null && resendsLeft > 0) {
                Optional<DigestChallenge> fresh =
                    authenticator.challenge(request.call, reply.headers());
                if (fresh.isPresent()) {
                  return reply.start().then(attempt(request, url, fresh.get(), resendsLeft - 1));
                }
              }
              return Mono.just(reply);
            });
  }

  private static Consumer<HttpHeaders> headers(Request request, String authorization) {
    return headers -> {
      request.call.traceHeaders().forEach(headers::set);
      headers.set(HttpHeaders.ACCEPT, request.accept);
      if (!authorization.isEmpty()) {
        headers.set(HttpHeaders.AUTHORIZATION, authorization);
      }
    };
  }

  /** Only 307 and 308 promise that nothing has been done yet, so only they may move an update. */
  private URI redirect(Request request, URI from, Reply reply, int resendsLeft) {
    int status = reply.status();
    boolean repeatable =
        status == 307 || status == 308 || (isRead(request) && (status == 301 || status == 302));
    String location = reply.header(HttpHeaders.LOCATION);
    try {
      URI to = from.resolve(new URI(location));
      if (repeatable && resendsLeft > 0 && !location.isEmpty() && Endpoints.sameOrigin(from, to)) {
        return Endpoints.withoutUser(to);
      }
    } catch (URISyntaxException e) {
      throw new BackendException(Kind.BAD_ANSWER, "The store redirects to a malformed address");
    }
    throw new BackendException(
        Kind.BAD_ANSWER,
        "The store redirects (HTTP %d) where the proxy does not follow, such as to another host, port or scheme; set the store's URL to its final address"
            .formatted(status));
  }

  private Throwable explained(Throwable failure, Request request) {
    if (failure instanceof BackendException) {
      return failure;
    }
    String doubt = isRead(request) ? "" : "; it may or may not have run the update";
    if (failure instanceof TimeoutException) {
      return new BackendException(
          Kind.TIMEOUT, "The store did not answer within " + patience.toMillis() + " ms" + doubt);
    }
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    Optional<String> reason = Failures.whyUnreachable(cause);
    if (reason.isPresent()) {
      String message = "The store can't be reached: " + reason.get();
      reachability.failedToConnect(cause, message);
      return new BackendException(Kind.UNAVAILABLE, message, cause);
    }
    if (cause.getClass().getSimpleName().startsWith("PoolAcquire")) {
      return new BackendException(Kind.BUSY, "All connections to the store are in use");
    }
    return new BackendException(
        Kind.UNAVAILABLE, "The store closed the connection without an HTTP answer" + doubt);
  }

  @SuppressWarnings("ReferenceEquality") // The two endpoints often have the same URL.
  private boolean isRead(Request request) {
    return request.endpoint == queries;
  }

  private static String field(String name, String value) {
    return name + "=" + URLEncoder.encode(value, UTF_8);
  }

  private static String fields(String name, List<String> values) {
    return values.stream().map(value -> "&" + field(name, value)).collect(Collectors.joining());
  }

  @Override
  public void close() {
    connections.close();
  }
}
