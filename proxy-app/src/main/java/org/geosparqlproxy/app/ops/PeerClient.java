package org.geosparqlproxy.app.ops;

import java.io.IOException;
import java.net.URI;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;
import reactor.netty.resources.ConnectionProvider;

/** Asks one replica to flush itself. */
final class PeerClient {
  private final HttpClient http;

  PeerClient(AdminToken token) {
    http =
        HttpClient.create(ConnectionProvider.newConnection())
            .headers(headers -> headers.set(HttpHeaders.AUTHORIZATION, token.authorization()));
  }

  /** Completes when the replica has confirmed, and fails otherwise. */
  Mono<Void> flush(URI replica) {
    String root = replica.toString().replaceAll("/+$", "");
    return http.delete()
        .uri(root + LayersRoute.PATH + "?" + LayersRoute.THIS_REPLICA_ONLY)
        .responseSingle((response, body) -> Mono.just(response.status().code()))
        .flatMap(
            status ->
                status == HttpStatus.NO_CONTENT.value()
                    ? Mono.empty()
                    : Mono.error(new IOException("it answered with status " + status)));
  }
}
