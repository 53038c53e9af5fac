package org.geosparqlproxy.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Duration;
import org.geosparqlproxy.backend.Backend;
import org.springframework.boot.availability.ApplicationAvailability;
import org.springframework.boot.availability.ReadinessState;
import org.springframework.http.MediaType;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The health routes, in the form that Spring's Actuator gives them. It is too slow to start. */
record Probes(Backend backend, ApplicationAvailability availability) {
  private static final Duration LONGEST_PING = Duration.ofSeconds(5);

  /** Leaves the store out: a restart would not bring it back. */
  Mono<Void> liveness(ServerWebExchange exchange) {
    return answer(exchange, "UP");
  }

  Mono<Void> readiness(ServerWebExchange exchange) {
    if (availability.getReadinessState() != ReadinessState.ACCEPTING_TRAFFIC) {
      return answer(exchange, "OUT_OF_SERVICE");
    }
    return backend
        .ping()
        .timeout(LONGEST_PING)
        .thenReturn("UP")
        .onErrorReturn("DOWN")
        .flatMap(status -> answer(exchange, status));
  }

  private static Mono<Void> answer(ServerWebExchange exchange, String status) {
    ByteBuffer body = ByteBuffer.wrap(("{\"status\":\"" + status + "\"}").getBytes(UTF_8));
    return new Reply(exchange)
        .stream(
            status.equals("UP") ? 200 : 503,
            headers -> headers.setContentType(MediaType.APPLICATION_JSON),
            Flux.just(body));
  }
}
