package org.geosparqlproxy.backend.http;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.aggregate.AggCount;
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
  private static final String CHANGED =
      "its pages do not fit together, as when the data changes meanwhile";

  private final Query query;
  private final Dialect dialect;
  private final Function<Query, Flux<List<Binding>>> store;

  Paging(Query query, Dialect dialect, Function<Query, Flux<List<Binding>>> store) {
    this.query = query;
    this.dialect = dialect;
    this.store = store;
  }

  Flux<List<Binding>> rows(int cap) {
    return Mono.defer(() -> count(cap))
        .flatMapMany(
            total -> {
              if (total < cap) {
                Query whole = Queries.copy(query);
                whole.setLimit(
                    query.hasLimit() ? Math.min(query.getLimit(), total + 1) : total + 1);
                return new Walk(cap, total).check(store.apply(whole), total, false);
              }
              Optional<String> obstacle =
                  cap < 2 ? Optional.of("the cap is too low") : Repeatability.obstacle(query);
              return obstacle.isPresent()
                  ? Flux.error(CutSigns.capped(cap, obstacle.get()))
                  : new Walk(cap, total).pages();
            });
  }

  /** The size of the answer. The slice is applied here, since stores mistreat one in a subquery. */
  private Mono<Long> count(int cap) {
    Query unsliced = Queries.copy(query);
    unsliced.setLimit(Query.NOLIMIT);
    unsliced.setOffset(Query.NOLIMIT);
    if (unsliced.hasOrderBy()) {
      unsliced.getOrderBy().clear();
    }
    Var count = Queries.fresh(query.serialize(), "row_count");
    Query counting = Queries.around(query, Queries.subquery(unsliced));
    counting.addResultVar(count, counting.allocAggregate(new AggCount()));
    counting.setLimit(1);
    return store
        .apply(counting)
        .concatMapIterable(batch -> batch)
        .mapNotNull(row -> row.get(count))
        .filter(term -> term.isLiteral() && term.getLiteralLexicalForm().matches("\\d{1,18}"))
        .map(term -> Math.max(0, Long.parseLong(term.getLiteralLexicalForm()) - offset()))
        .map(rows -> query.hasLimit() ? Math.min(rows, query.getLimit()) : rows)
        .singleOrEmpty()
        .switchIfEmpty(Mono.error(() -> CutSigns.capped(cap, "the store did not count its rows")))
        .onErrorMap(
            IndexOutOfBoundsException.class,
            e -> CutSigns.capped(cap, "the store did not count its rows"));
  }

  private long offset() {
    return query.hasOffset() ? query.getOffset() : 0;
  }

  private Query page(long start, long length) {
    Query sorted = Queries.copy(query);
    query.getProjectVars().forEach(variable -> sorted.addOrderBy(variable, Query.ORDER_DEFAULT));

    sorted.setLimit(Query.NOLIMIT);
    sorted.setOffset(Query.NOLIMIT);
    Query page = dialect.has(Trait.PAGES_OUTSIDE_SUBQUERY) ? Queries.around(sorted) : sorted;
    page.setOffset(offset() + start);
    page.setLimit(length);
    return page;
  }

  /** One pass through the pages. */
  private final class Walk {
    private final int cap;
    private final long total;
    private @Nullable Binding last;

    Walk(int cap, long total) {
      this.cap = cap;
      this.total = total;
    }

    Flux<List<Binding>> pages() {
      long step = cap - 1L;
      return Flux.range(0, Math.toIntExact((total - 1) / step + 1))
          .concatMap(number -> pageAt(number * step), 0);
    }

    private Flux<List<Binding>> pageAt(long start) {
      long expected = Math.min(cap, total - start);
      boolean endsAtLimit = query.hasLimit() && total == query.getLimit();
      // The last page has room for one row too many, which shows an answer that has grown.
      Flux<List<Binding>> rows = store.apply(page(start, endsAtLimit ? expected : cap));
      return check(rows.doOnNext(this::requireStableNodes), expected, start > 0);
    }

    Flux<List<Binding>> check(Flux<List<Binding>> page, long expected, boolean overlaps) {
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
              .allMatch(variable -> same(previous.get(variable), row.get(variable)));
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
            (variable, term) -> {
              if (term.isBlank()) {
                throw CutSigns.capped(
                    cap, "it has blank nodes, whose labels hold for one page only");
              }
            });
      }
    }

    private void require(boolean fits) {
      if (!fits) {
        throw CutSigns.capped(cap, CHANGED);
      }
    }
  }
}
