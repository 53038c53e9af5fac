package org.geosparqlproxy.backend.http;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sys.JenaSystem;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.RawAnswer;
import org.geosparqlproxy.backend.http.results.RowDecoder;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * A store behind the SPARQL 1.1 Protocol. Only the configured endpoints are contacted. A read is
 * sent again if its connection drops before any answer; an update never is.
 */
public final class HttpBackend implements Backend {
  static {
    JenaSystem.init();
  }

  /** These describe our connection and session with the store, not the answer. */
  private static final Set<String> PRIVATE_HEADERS =
      Set.of(
          "connection",
          "keep-alive",
          "transfer-encoding",
          "te",
          "trailer",
          "upgrade",
          "proxy-authenticate",
          "authentication-info",
          "set-cookie");

  private static final long UNCLAIMED_BODY_SECONDS = 30;

  private final HttpBackendSettings settings;
  private final Protocol protocol;
  private final DialectDetector detector;
  private final Selects selects;
  private final Graphs graphs;

  private HttpBackend(HttpBackendSettings settings) {
    this.settings = settings;
    protocol = new Protocol(settings);
    detector = new DialectDetector(protocol, settings);
    selects = new Selects(protocol, settings);
    graphs = new Graphs(protocol, selects, settings);
  }

  /**
   * Makes no request, so it works while the store is down.
   *
   * @throws org.geosparqlproxy.backend.text.UnreadableFileException if the certificates are
   *     unusable
   */
  public static HttpBackend create(HttpBackendSettings settings) {
    return new HttpBackend(settings);
  }

  @Override
  public Flux<List<Binding>> select(Query query, Call call) {
    return dialect(call).flatMapMany(dialect -> selects.run(query, dialect, call));
  }

  @Override
  public Mono<Boolean> ask(Query query, Call call) {
    return Mono.defer(() -> protocol.query(query.serialize(), RowDecoder.TEXT_FORMATS, call))
        .flatMap(reply -> protocol.requireSuccess(reply, call))
        .doOnNext(CutSigns::rowCap) // No cap is too low for one row, but the other signs count.
        .flatMap(reply -> SmallAnswer.read(reply, settings.stallTimeout()))
        .map(SmallAnswer::asBoolean);
  }

  @Override
  public Flux<List<Triple>> graph(Query query, Call call) {
    return dialect(call)
        .flatMapMany(
            dialect ->
                query.isConstructType()
                    ? graphs.construct(query, dialect, call)
                    : graphs.describe(query, dialect, call));
  }

  @Override
  public Mono<RawAnswer> forward(String query, String accept, Call call) {
    return Mono.defer(
        () ->
            QueryForm.isQuery(query)
                ? protocol.query(query, accept, call).map(HttpBackend::raw)
                : Mono.error(
                    new BackendException(
                        Kind.REFUSED,
                        "Only SELECT, ASK, CONSTRUCT and DESCRIBE can be sent as a query")));
  }

  private static RawAnswer raw(Reply reply) {
    Map<String, List<String>> headers = new HashMap<>();
    reply
        .headers()
        .forEach(
            (name, values) -> {
              if (!PRIVATE_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                headers.put(name, List.copyOf(values));
              }
            });
    // A client may leave between the headers and the body, and then nobody would free the
    // connection.
    Disposable unclaimed =
        Schedulers.parallel().schedule(reply::discard, UNCLAIMED_BODY_SECONDS, TimeUnit.SECONDS);
    return new RawAnswer(
        reply.status(), headers, reply.body().map(ByteBuffer::wrap).doFirst(unclaimed::dispose));
  }

  @Override
  public Mono<Void> update(String update, Call call) {
    return Mono.defer(() -> protocol.update(update, call));
  }

  @Override
  public Mono<Dialect> dialect() {
    return dialect(Call.PLAIN);
  }

  @Override
  public Mono<Dialect> dialect(Call call) {
    return detector.dialect(call);
  }

  @Override
  public Mono<Void> ping() {
    return detector.ping();
  }

  @Override
  public void close() {
    protocol.close();
  }
}
