package org.geosparqlproxy.backend.http;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.Dialect.Trait;
import org.geosparqlproxy.backend.http.results.RowDecoder;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;

/** Finds a store's dialect with one small query, which also serves to see that it is up. */
final class DialectDetector {
  private static final Logger LOG = LoggerFactory.getLogger(DialectDetector.class);
  private static final String PROBE = "SELECT ((1 = 1) AS ?truth) WHERE {}";
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Protocol protocol;
  private final HttpBackendSettings settings;
  private final AtomicReference<@Nullable Dialect> known = new AtomicReference<>();

  DialectDetector(Protocol protocol, HttpBackendSettings settings) {
    this.protocol = protocol;
    this.settings = settings;
    if (settings.dialect() != null) {
      remember(settings.dialect());
    }
  }

  /**
   * The dialect. A store that answers the probe with an error gets a guess from its headers, for
   * this once: the query that follows will meet the same error, and report it better.
   */
  Mono<Dialect> dialect(Call call) {
    return Mono.defer(
        () -> {
          Dialect dialect = known.get();
          if (dialect != null) {
            return Mono.just(dialect);
          }
          return probe(
              call, reply -> learn(reply).onErrorReturn(BackendException.class, byHeaders(reply)));
        });
  }

  /** Probes afresh, so it also notices when another store has taken the address. */
  Mono<Void> ping() {
    return probe(Call.PLAIN, this::learn)
        .then()
        .onErrorComplete(
            failure ->
                settings.credentials() instanceof Credentials.Callers
                    && failure instanceof BackendException refusal
                    && refusal.kind() == Kind.UNAUTHORIZED);
  }

  private Mono<Dialect> probe(Call call, Function<Reply, Mono<Dialect>> reader) {
    return protocol
        .query(PROBE, RowDecoder.TEXT_FORMATS, call.forProbe())
        .flatMap(reader)
        .timeout(
            PATIENCE,
            Mono.error(
                () ->
                    new BackendException(
                        Kind.TIMEOUT,
                        "The store did not answer a trivial query within "
                            + PATIENCE.toSeconds()
                            + " s")));
  }

  private Mono<Dialect> learn(Reply reply) {
    return protocol
        .requireSuccess(reply, Call.PLAIN)
        .flatMap(good -> SmallAnswer.read(good, settings.stallTimeout()))
        .map(answer -> givesBooleansAsIntegers(answer) ? Dialect.VIRTUOSO : byHeaders(reply))
        .map(found -> remember(Objects.requireNonNullElse(settings.dialect(), found)));
  }

  /** Holds behind a gateway that hides the store's headers too. */
  private static boolean givesBooleansAsIntegers(SmallAnswer answer) {
    return answer
        .literal(Var.alloc("truth"))
        .filter(term -> term.getLiteralDatatype().equals(XSDDatatype.XSDinteger))
        .isPresent();
  }

  private Dialect byHeaders(Reply reply) {
    String server = reply.header("Server").toLowerCase(Locale.ROOT);
    if (server.contains("virtuoso")) {
      return Dialect.VIRTUOSO;
    }
    if (server.contains("fuseki") || reply.headers().containsHeader("Fuseki-Request-Id")) {
      return Dialect.FUSEKI;
    }
    if (server.contains("oxigraph")) {
      return Dialect.OXIGRAPH;
    }
    boolean rdf4j =
        server.contains("rdf4j")
            || server.contains("graphdb")
            || settings.queryUrl().getRawPath().matches(".*/repositories/[^/]+");
    return rdf4j ? Dialect.RDF4J : Dialect.PLAIN;
  }

  private Dialect remember(Dialect dialect) {
    if (!dialect.equals(known.getAndSet(dialect))) {
      LOG.info(
          "The store at {} has the dialect '{}' ({})",
          Endpoints.printable(settings.queryUrl()),
          dialect.name(),
          settings.dialect() == null ? "detected" : "set");
      if (dialect.has(Trait.ALTERS_WKT)) {
        LOG.warn(
            "This store alters geo:wktLiteral values as it loads them: it rounds some points to 7 digits, corrupts the end of some lines, and refuses a CRS. Answers follow what it returns. For exact geometries, store geo:gmlLiteral or geo:geoJSONLiteral; see docs/stores.md");
      }
    }
    return dialect;
  }
}
