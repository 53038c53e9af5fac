package org.geosparqlproxy.executor;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.apache.jena.query.Query;
import org.geosparqlproxy.rewriter.QueryOptions;
import org.jspecify.annotations.Nullable;

/**
 * Short texts that were parsed, checked and found to pass through. When one comes again it goes
 * straight to the store, with no turn on another thread. No answer is kept. Thread-safe.
 */
final class PlainQueries {
  private static final int LONGEST_TEXT = 4096;
  private static final int MOST_QUERIES = 128;

  private record Key(String text, QueryOptions options) {}

  private final Cache<Key, Query> parsed =
      Caffeine.newBuilder().maximumSize(MOST_QUERIES).executor(Runnable::run).build();

  /** The parsed query, which others may be reading too; null if it is not known to be plain. */
  @Nullable Query find(Request request) {
    return mayKeep(request)
        ? parsed.getIfPresent(new Key(request.text(), request.options()))
        : null;
  }

  void note(Request request, PreparedQuery prepared) {
    if (prepared.passesThrough() && mayKeep(request)) {
      parsed.put(new Key(request.text(), request.options()), prepared.query());
    }
  }

  /** Under entailment, the store's schema decides what passes through, and that can change. */
  private static boolean mayKeep(Request request) {
    return request.text().length() <= LONGEST_TEXT
        && request.options().entailment() == QueryOptions.Entailment.NONE;
  }
}
