package org.geosparqlproxy.backend.http;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.Dialect.Trait;
import org.geosparqlproxy.backend.http.results.Terms;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Fetches an answer that is larger than the store's row cap, as slices of one total order.
 *
 * <p>Separate requests share no transaction, so the slices are checked against each other: the rows
 * are counted first, each page must be exactly as long as that count says, and each begins with the
 * row that ended the one before. Anything else is an error that names the cap.
 */
final class Paging {
  private final Query query;
  private final Dialect dialect;
  private final int cap;
  private final Function<Query, Flux<List<Binding>>> store;
  private @Nullable Binding last;

  private Paging(
      Query query, Dialect dialect, int cap, Function<Query, Flux<List<Binding>>> store) {
    this.query = query;
    this.dialect = dialect;
    this.cap = cap;
    this.store = store;
  }

  /**
   * The whole answer.
   *
   * @param store runs a query whose LIMIT is within the cap
   */
  static Flux<List<Binding>> rows(
      Query query, Dialect dialect, int cap, Function<Query, Flux<List<Binding>>> store) {
    return Flux.defer(() -> new Paging(query, dialect, cap, store).countThenFetch());
  }

  private Flux<List<Binding>> countThenFetch() {
    Census census = new Census(query);
    return store
        .apply(census.query())
        .concatMapIterable(batch -> batch)
        .last(BindingFactory.empty())
        .onErrorReturn(
            failure -> failure instanceof BackendException bad && bad.kind() == Kind.BAD_ANSWER,
            BindingFactory.empty())
        .flatMapMany(
            counts -> {
              long all =
                  census
                      .rows(counts)
                      .orElseThrow(() -> CutSigns.capped(cap, "the store did not count its rows"));
              long total = Math.min(Math.max(0, all - offset()), limit());
              return total < cap
                  ? inOnePiece(total)
                  : inPages(total, census.totalOrder(counts, dialect));
            });
  }

  private Flux<List<Binding>> inOnePiece(long total) {
    Query whole = Queries.copy(query);
    whole.setLimit(Math.min(limit(), cap));
    return checked(store.apply(whole), total, false);
  }

  private Flux<List<Binding>> inPages(long total, List<Expr> order) {
    Optional<String> obstacle =
        cap < 2 ? Optional.of("the cap is too low") : Repeatability.obstacle(query);
    if (obstacle.isPresent()) {
      return Flux.error(CutSigns.capped(cap, obstacle.get()));
    }
    long step = cap - 1L;
    // The last page is never full, so an answer that has grown shows as a row too many.
    return Flux.range(0, Math.toIntExact((total - 1) / step + 1))
        .map(number -> number * step)
        .concatMap(
            start ->
                checked(
                    store.apply(page(start, order)).doOnNext(this::requireStableNodes),
                    Math.min(cap, total - start),
                    start > 0),
            0);
  }

  private Query page(long start, List<Expr> order) {
    Query sorted = Queries.unsliced(query);
    order.forEach(key -> sorted.addOrderBy(key, Query.ORDER_DEFAULT));
    Query page = dialect.has(Trait.LIMITED_SORTING) ? Queries.around(sorted) : sorted;
    page.setOffset(offset() + start);
    page.setLimit(Math.min(cap, limit() - start));
    return page;
  }

  private Flux<List<Binding>> checked(Flux<List<Binding>> page, long expected, boolean overlaps) {
    AtomicLong seen = new AtomicLong();
    return page.map(
            batch -> {
              boolean repeatsRow = seen.getAndAdd(batch.size()) == 0 && overlaps;
              require(seen.get() <= expected && (!repeatsRow || isLast(batch.get(0))));
              last = batch.get(batch.size() - 1);
              return repeatsRow ? batch.subList(1, batch.size()) : batch;
            })
        .filter(batch -> !batch.isEmpty())
        .concatWith(Mono.fromRunnable(() -> require(seen.get() == expected)));
  }

  private boolean isLast(Binding row) {
    Binding previous = last;
    return previous != null
        && query.getProjectVars().stream()
            .allMatch(column -> same(previous.get(column), row.get(column)));
  }

  /** A store that alters WKT may alter it differently each time. */
  private boolean same(@Nullable Node a, @Nullable Node b) {
    return Objects.equals(a, b)
        || (dialect.has(Trait.ALTERS_WKT) && Terms.isWkt(a) && Terms.isWkt(b));
  }

  private void requireStableNodes(List<Binding> batch) {
    if (dialect.has(Trait.STABLE_BLANK_NODES)) {
      return;
    }
    for (Binding row : batch) {
      row.forEach(
          (column, term) -> {
            if (term.isBlank()) {
              throw CutSigns.capped(cap, "it has blank nodes, whose labels hold for one page only");
            }
          });
    }
  }

  private void require(boolean fits) {
    if (!fits) {
      throw CutSigns.capped(
          cap, "its pages do not fit together, as when the data changes meanwhile");
    }
  }

  private long offset() {
    return query.hasOffset() ? query.getOffset() : 0;
  }

  private long limit() {
    return query.hasLimit() ? query.getLimit() : Long.MAX_VALUE;
  }
}
