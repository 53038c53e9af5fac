package org.geosparqlproxy.backend.http;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.modify.TemplateLib;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.apache.jena.sparql.syntax.Template;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.Dialect.Trait;
import org.geosparqlproxy.backend.http.results.Decoder;
import org.geosparqlproxy.backend.http.results.GraphDecoder;
import org.geosparqlproxy.backend.stream.Batcher;
import reactor.core.publisher.Flux;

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

  /** What describes a resource is the store's choice, so where it can the query goes as it is. */
  Flux<List<Triple>> describe(Query query, Dialect dialect, Call call) {
    if (dialect.has(Trait.INCOMPLETE_DESCRIBE)) {
      return described(query, dialect, call)
          .buffer(dialect.maxValuesRows())
          .concatMap(resources -> construct(triplesAbout(resources, query), dialect, call), 1);
    }
    AtomicLong triples = new AtomicLong();
    return protocol
        .query(query.serialize(), GraphDecoder.FORMATS, call)
        .flatMap(reply -> protocol.requireSuccess(reply, call))
        .flatMapMany(this::read)
        .doOnNext(
            batch -> {
              if (settings.rowCap() > 0 && triples.addAndGet(batch.size()) >= settings.rowCap()) {
                throw capped(settings.rowCap());
              }
            });
  }

  /** The resources to describe. Virtuoso takes a blank node's label for its IRI. */
  private Flux<Node> described(Query query, Dialect dialect, Call call) {
    Query select = Queries.copy(query);
    query.getProjectVars().forEach(select::addResultVar);
    select.setQueryResultStar(false);
    Flux<Node> found =
        select.getProjectVars().isEmpty()
            ? Flux.empty()
            : selects
                .run(select, dialect, call)
                .concatMapIterable(rows -> rows)
                .concatMapIterable(
                    row ->
                        select.getProjectVars().stream()
                            .map(row::get)
                            .filter(Objects::nonNull)
                            .toList());
    return Flux.fromIterable(query.getResultURIs())
        .concatWith(found)
        .filter(term -> term.isURI() || term.isBlank())
        .map(term -> term.isBlank() ? NodeFactory.createURI(term.getBlankNodeLabel()) : term)
        .distinctUntilChanged();
  }

  /** Asks for the triples that have one of the resources at either end. */
  private static Query triplesAbout(List<Node> resources, Query original) {
    Triple any = Triple.create(Var.alloc("s"), Var.alloc("p"), Var.alloc("o"));
    ExprList listed = new ExprList();
    resources.forEach(resource -> listed.add(NodeValue.makeNode(resource)));
    ElementUnion eitherEnd = new ElementUnion();
    for (Node end : List.of(any.getSubject(), any.getObject())) {
      ElementGroup branch = new ElementGroup();
      branch.addTriplePattern(any);
      branch.addElement(new ElementFilter(new E_OneOf(new ExprVar(end), listed)));
      eitherEnd.addElement(branch);
    }
    Query about = Queries.around(original, eitherEnd);
    about.setQueryConstructType();
    about.setConstructTemplate(new Template(BasicPattern.wrap(List.of(any))));
    return about;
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

  private static BackendException capped(int cap) {
    return CutSigns.capped(cap, "DESCRIBE has no order");
  }
}
