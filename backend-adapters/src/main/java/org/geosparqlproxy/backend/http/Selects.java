package org.geosparqlproxy.backend.http;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.Dialect.Trait;
import org.geosparqlproxy.backend.http.results.Decoder;
import org.geosparqlproxy.backend.http.results.RowDecoder;
import org.geosparqlproxy.backend.http.results.Terms;
import org.geosparqlproxy.backend.stream.Batcher;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;

/** Runs SELECT queries: picks the format, undoes the store's quirks, and pages past a row cap. */
final class Selects {
  private final Protocol protocol;
  private final HttpBackendSettings settings;
  private final ReadAhead readAhead = new ReadAhead();

  Selects(Protocol protocol, HttpBackendSettings settings) {
    this.protocol = protocol;
    this.settings = settings;
  }

  Flux<List<Binding>> run(Query query, Dialect dialect, Call call) {
    IntFunction<Flux<List<Binding>>> giveUp =
        cap -> Flux.error(CutSigns.capped(cap, "the cap changes from request to request"));
    IntFunction<Flux<List<Binding>>> inPages =
        cap ->
            Paging.rows(query, dialect, cap, page -> request(page, dialect, call, giveUp))
                .subscribeOn(Schedulers.parallel());
    int declared = settings.rowCap();
    return declared > 0 && !fits(query, declared)
        ? inPages.apply(declared)
        : request(query, dialect, call, inPages);
  }

  /** One request, or what stands in for it if its answer reaches a row cap. */
  private Flux<List<Binding>> request(
      Query query, Dialect dialect, Call call, IntFunction<Flux<List<Binding>>> whenCapped) {
    ExactValues exact = dialect.has(Trait.ABBREVIATES_VALUES) ? new ExactValues(query) : null;
    Query asked = exact == null ? query : exact.query();
    EndMark mark = dialect.has(Trait.THRIFT_RESULTS) ? new EndMark(asked) : null;
    String text = (mark == null ? asked : mark.query()).serialize();
    return protocol
        .queryCompressed(
            text, mark == null ? RowDecoder.TEXT_FORMATS : RowDecoder.ALL_FORMATS, call)
        .flatMap(reply -> protocol.requireSuccess(reply, call))
        .flatMapMany(
            reply -> {
              int cap = CutSigns.rowCap(reply);
              if (cap > 0 && !fits(query, cap)) {
                reply.discard();
                return whenCapped.apply(cap);
              }
              return read(reply, query, dialect, exact, mark);
            });
  }

  private Flux<List<Binding>> read(
      Reply reply,
      Query query,
      Dialect dialect,
      @Nullable ExactValues exact,
      @Nullable EndMark mark) {
    boolean thrift = reply.mediaType().equals(RowDecoder.THRIFT);
    Batcher<Binding> batcher = Batcher.ofRows();
    Columns columns = new Columns(query);
    Consumer<Binding> sink =
        row -> {
          if (mark == null || mark.isAnswer(row)) {
            Binding whole = exact == null ? row : exact.restore(row);
            columns.check(whole);
            // A store may invent a column for a query that has none.
            batcher.add(query.getProjectVars().isEmpty() ? BindingFactory.empty() : whole);
          }
        };
    Terms terms = new Terms(thrift || dialect.has(Trait.STABLE_BLANK_NODES));
    Optional<RowDecoder> format = RowDecoder.of(reply.mediaType(), terms, sink);
    if (format.isEmpty() || (thrift && mark == null)) {
      return Flux.error(reply.rejectFormat());
    }
    RowDecoder rows = format.get();
    Decoder checked =
        rows.andAtEnd(
            () -> {
              if (rows.truth().isPresent()) {
                throw new BackendException(
                    Kind.BAD_ANSWER, "The store answered a SELECT query with a boolean");
              }
              if (thrift && mark != null) {
                mark.requireSeen();
              }
            });
    return Decoding.of(readAhead.body(reply), checked, batcher, settings.stallTimeout());
  }

  private static boolean fits(Query query, int cap) {
    return query.hasLimit() && query.getLimit() <= cap;
  }
}
