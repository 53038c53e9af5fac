package org.geosparqlproxy.app.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.DelegatingBackend;
import org.geosparqlproxy.backend.RawAnswer;
import org.geosparqlproxy.backend.http.HttpBackend;
import org.geosparqlproxy.backend.http.HttpBackendSettings;
import org.springframework.web.util.UriComponentsBuilder;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.DisposableServer;

/**
 * The stage's store. Layers come from the demo data. A query that passes through goes over HTTP, as
 * it would to a remote store, and gets filler that is long enough to be streamed.
 */
final class StandInStore extends DelegatingBackend {
  private static final byte[] FILLER = " ".repeat(16 * 1024).getBytes(UTF_8);
  private static final int FILLERS = 6;

  private final DisposableServer server;
  private final Backend overHttp;

  StandInStore(Backend demo) {
    super(demo);
    server =
        Loopback.server()
            .handle(
                (request, response) ->
                    request
                        .receive()
                        .then()
                        .then(response.sendByteArray(Flux.just(FILLER).repeat(FILLERS - 1)).then()))
            .bindNow();
    URI url =
        UriComponentsBuilder.newInstance()
            .scheme("http")
            .host(server.host().contains(":") ? "[" + server.host() + "]" : server.host())
            .port(server.port())
            .path("/")
            .build()
            .toUri();
    overHttp = HttpBackend.create(HttpBackendSettings.builder(url).build());
  }

  @Override
  public Mono<RawAnswer> forward(String query, String accept, Call call) {
    return overHttp.forward(query, accept, call);
  }

  @Override
  public void close() {
    overHttp.close();
    server.disposeNow();
    super.close();
  }
}
