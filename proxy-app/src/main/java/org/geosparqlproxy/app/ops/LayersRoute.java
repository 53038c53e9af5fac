package org.geosparqlproxy.app.ops;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.IntSupplier;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.ProblemException;
import org.geosparqlproxy.executor.Engine;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

/**
 * {@code /actuator/layers}: GET lists this replica's layers, and DELETE flushes every replica. It
 * is a filter because only filters reach the management port.
 */
final class LayersRoute implements WebFilter, Ordered {
  static final String PATH = "/actuator/layers";

  /** The query string with which replicas call each other, so that a flush goes no further. */
  static final String THIS_REPLICA_ONLY = "scope=replica";

  private final Engine engine;
  private final Peers peers;
  private final @Nullable AdminToken token;
  private final IntSupplier managementPort;

  LayersRoute(Engine engine, Peers peers, @Nullable AdminToken token, IntSupplier managementPort) {
    this.engine = engine;
    this.peers = peers;
    this.token = token;
    this.managementPort = managementPort;
  }

  @Override
  public int getOrder() {
    return 0;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    ServerHttpRequest request = exchange.getRequest();
    if (!request.getPath().pathWithinApplication().value().equals(PATH)) {
      return chain.filter(exchange);
    }
    InetSocketAddress local = request.getLocalAddress();
    if (local == null || local.getPort() != managementPort.getAsInt()) {
      return chain.filter(exchange);
    }
    return Mono.defer(() -> answer(request, exchange.getResponse()));
  }

  private Mono<Void> answer(ServerHttpRequest request, ServerHttpResponse response) {
    authenticate(request, response);
    if (request.getMethod().equals(HttpMethod.GET)) {
      return list(response);
    }
    if (request.getMethod().equals(HttpMethod.DELETE)) {
      return flush(THIS_REPLICA_ONLY.equals(request.getURI().getRawQuery()), response);
    }
    response.getHeaders().set(HttpHeaders.ALLOW, "GET, DELETE");
    throw new ProblemException(
        ErrorCode.METHOD_NOT_ALLOWED, "Use GET to list the layers, or DELETE to flush them.");
  }

  private void authenticate(ServerHttpRequest request, ServerHttpResponse response) {
    if (token == null) {
      throw new ProblemException(
          ErrorCode.ADMIN_DISABLED, "Set proxy.admin.token-file to open this route.");
    }
    if (!token.isIn(request.getHeaders().getFirst(HttpHeaders.AUTHORIZATION))) {
      response.getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
      throw new ProblemException(
          ErrorCode.ADMIN_TOKEN_REQUIRED, "Send the admin token as Authorization: Bearer TOKEN.");
    }
  }

  private Mono<Void> list(ServerHttpResponse response) {
    List<Layer> layers =
        engine.layers().stream()
            .map(info -> new Layer(info.query(), info.rows(), info.bytes(), info.age().toSeconds()))
            .toList();
    byte[] json = JsonMapper.shared().writeValueAsBytes(new Listing(layers));
    response.getHeaders().setContentType(MediaType.APPLICATION_JSON);
    return response.writeWith(Mono.just(response.bufferFactory().wrap(json)));
  }

  private Mono<Void> flush(boolean thisReplicaOnly, ServerHttpResponse response) {
    engine.flush();
    Mono<List<String>> unconfirmed = thisReplicaOnly ? Mono.just(List.of()) : peers.flushAll();
    return unconfirmed.flatMap(
        missed -> {
          if (!missed.isEmpty()) {
            throw new ProblemException(
                ErrorCode.PEERS_UNREACHED,
                "This replica has flushed, and keeps trying " + String.join(", ", missed) + ".");
          }
          response.setStatusCode(HttpStatus.NO_CONTENT);
          return response.setComplete();
        });
  }

  record Listing(List<Layer> layers) {}

  record Layer(String query, long rows, long bytes, long ageSeconds) {}
}
