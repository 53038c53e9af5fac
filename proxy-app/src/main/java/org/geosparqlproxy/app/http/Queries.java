package org.geosparqlproxy.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.apache.jena.query.Query;
import org.geosparqlproxy.app.results.ResultFormat;
import org.geosparqlproxy.app.results.ResultStream;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.executor.PreparedQuery;
import org.geosparqlproxy.executor.Request;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.geosparqlproxy.rewriter.syntax.SparqlParser;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** Answers, rewrites and explains queries. */
final class Queries {
  private static final String SPARQL_QUERY = "application/sparql-query";

  private final Engine engine;
  private final Backend backend;
  private final PassThrough passThrough;
  private final SparqlParser parser;
  private final boolean forwardUnparsable;

  Queries(Engine engine, Backend backend, ProxySettings settings) {
    this.engine = engine;
    this.backend = backend;
    this.passThrough = new PassThrough(backend);
    this.parser = new SparqlParser(settings.syntax());
    this.forwardUnparsable = settings.query().forwardUnparsable();
  }

  Mono<Void> answer(Request request, Negotiation negotiation, Exchange exchange) {
    return engine
        .prepare(request)
        .map(prepared -> answer(prepared, request, negotiation, exchange))
        .onErrorResume(RejectedException.class, e -> Mono.just(unparsed(e, request, exchange)))
        .flatMap(answering -> answering);
  }

  Mono<Void> rewrite(Request request, Negotiation negotiation, Exchange exchange) {
    boolean textOnly =
        negotiation.namedTypes().stream()
            .filter(type -> type.equals(SPARQL_QUERY) || type.equals(Json.CONTENT_TYPE))
            .findFirst()
            .equals(Optional.of(SPARQL_QUERY));
    return engine
        .rewrite(request)
        .flatMap(
            rewriting ->
                textOnly
                    ? exchange.reply().send(SPARQL_QUERY, rewriting.rewritten().getBytes(UTF_8))
                    : exchange.reply().send(Json.CONTENT_TYPE, Json.of(rewriting)));
  }

  Mono<Void> explain(Request request, Exchange exchange) {
    return engine
        .prepare(request)
        .doOnNext(exchange::notePrepared)
        .flatMap(PreparedQuery::explain)
        .flatMap(explanation -> exchange.reply().send(Json.CONTENT_TYPE, Json.of(explanation)));
  }

  private Mono<Void> answer(
      PreparedQuery prepared, Request request, Negotiation negotiation, Exchange exchange) {
    exchange.notePrepared(prepared);
    Optional<ResultFormat> format = negotiation.choose(ResultFormat.allFor(prepared.query()));
    if (!prepared.passesThrough()) {
      return planned(prepared, format, exchange);
    }
    // A client may also want a format that only the store can write.
    List<String> wanted =
        format.map(f -> List.of(f.mediaType())).orElseGet(negotiation::namedTypes);
    return backend
        .dialect(request.call())
        .flatMap(
            dialect ->
                wanted.stream()
                    .filter(type -> writesRightly(dialect, prepared.query(), type))
                    .findFirst()
                    .map(
                        type ->
                            passThrough.answer(
                                prepared.textForStore(), type, request.call(), exchange))
                    .orElseGet(() -> planned(prepared, format, exchange)));
  }

  private static boolean writesRightly(Dialect dialect, Query query, String mediaType) {
    return dialect.serves(mediaType)
        && !(query.isAskType() && dialect.has(Dialect.Trait.ASK_AS_ROWS));
  }

  private static Mono<Void> planned(
      PreparedQuery prepared, Optional<ResultFormat> chosen, Exchange exchange) {
    ResultFormat format =
        chosen.orElseThrow(() -> Negotiation.notAcceptable(ResultFormat.allFor(prepared.query())));
    return exchange.reply().stream(format.contentType(), ResultStream.of(prepared.run(), format));
  }

  private Mono<Void> unparsed(RejectedException rejection, Request request, Exchange exchange) {
    if (!forwardUnparsable || rejection.kind() != RejectedException.Kind.SYNTAX) {
      return Mono.error(rejection);
    }
    Optional<String> suspect = UnparsedText.suspectWord(request.text());
    if (suspect.isPresent()) {
      String message =
          "%s. It was not forwarded to the store, because it holds '%s'."
              .formatted(rejection.getMessage(), suspect.get());
      return Mono.error(
          new RejectedException(rejection.kind(), message, rejection.line(), rejection.column()));
    }
    List<String> accept = exchange.request().getHeaders().getOrEmpty(HttpHeaders.ACCEPT);
    String text = parser.withPrefixes(request.text());
    return passThrough.answer(
        text, accept.isEmpty() ? "*/*" : String.join(", ", accept), request.call(), exchange);
  }
}
