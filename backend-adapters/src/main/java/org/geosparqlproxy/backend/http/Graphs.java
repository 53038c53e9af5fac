package org.geosparqlproxy.backend.http;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.modify.TemplateLib;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.Dialect.Trait;
import org.geosparqlproxy.backend.http.results.Decoder;
import org.geosparqlproxy.backend.http.results.GraphDecoder;
import org.geosparqlproxy.backend.http.results.RowDecoder;
import org.geosparqlproxy.backend.stream.Batcher;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Runs CONSTRUCT and DESCRIBE queries. */
final class Graphs {
  private final Protocol protocol;
  private final Selects selects;
  private final HttpBackendSettings settings;

  Graphs(Protocol protocol, Selects selects, HttpBackendSettings settings) {
    this.protocol = protocol;
    this.selects = selects;
    this.settings = settings;
  }

  /** Fetches rows and fills the template here, because only rows show a cut and can be paged. */
  Flux<List<Triple>> construct(Query query, Dialect dialect, Call call) {
    List<Triple> template = query.getConstructTemplate().getTriples();
    Query select = Queries.copy(query);
    template.stream()
        .flatMap(
            triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
        .filter(Var::isNamedVar)
        .distinct()
        .forEach(select::addResultVar);
    select.setQueryResultStar(select.getProjectVars().isEmpty());
    return selects
        .run(select, dialect, call)
        .concatMapIterable(
            rows -> {
              Batcher<Triple> batcher = Batcher.ofTriples();
              TemplateLib.calcTriples(template, rows.iterator()).forEachRemaining(batcher::add);
              return batcher.takeAll();
            },
            1);
  }

  /** What describes a resource is the store's choice, so this query has to go as it is. */
  Flux<List<Triple>> describe(Query query, Dialect dialect, Call call) {
    AtomicLong triples = new AtomicLong();
    return protocol
        .query(query.serialize(), GraphDecoder.FORMATS, call)
        .flatMap(reply -> protocol.requireSuccess(reply, call))
        .flatMapMany(this::read)
        .doOnNext(batch -> triples.addAndGet(batch.size()))
        .concatWith(
            Mono.defer(() -> requireBelowCap(triples.get(), dialect, call)).then(Mono.empty()));
  }

  private Flux<List<Triple>> read(Reply reply) {
    int cap = CutSigns.rowCap(reply);
    if (cap > 0) {
      reply.discard();
      throw capped(cap);
    }
    Batcher<Triple> batcher = Batcher.ofTriples();
    Decoder decoder =
        GraphDecoder.of(reply.mediaType(), batcher::add).orElseThrow(reply::rejectFormat);
    if (!reply.isFramed() && !GraphDecoder.showsItsEnd(reply.mediaType())) {
      reply.discard();
      throw new BackendException(
          Kind.BAD_ANSWER,
          "The store sends triples with neither a length nor chunks, so a cut could not be seen; have it, and any gateway before it, use HTTP/1.1");
    }
    return Decoding.of(reply.body(), decoder, batcher, settings.stallTimeout());
  }

  /** Asks for as many rows as there were triples: for rows, the store does announce its cap. */
  private Mono<Void> requireBelowCap(long triples, Dialect dialect, Call call) {
    if (settings.rowCap() > 0 && triples >= settings.rowCap()) {
      return Mono.error(capped(settings.rowCap()));
    }
    if (triples == 0 || !dialect.has(Trait.CUTS_GRAPHS_SILENTLY)) {
      return Mono.empty();
    }
    Query rows = QueryFactory.create("SELECT (1 AS ?one) { ?s ?p ?o }");
    rows.setLimit(triples);
    return protocol
        .query(rows.serialize(), RowDecoder.TEXT_FORMATS, call)
        .flatMap(reply -> protocol.requireSuccess(reply, call))
        .flatMap(
            reply -> {
              int cap = CutSigns.rowCap(reply);
              return reply.start().then(cap > 0 ? Mono.error(capped(cap)) : Mono.<Void>empty());
            });
  }

  private static BackendException capped(int cap) {
    return CutSigns.capped(cap, "DESCRIBE has no order");
  }
}
