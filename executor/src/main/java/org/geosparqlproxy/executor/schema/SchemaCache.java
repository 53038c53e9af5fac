package org.geosparqlproxy.executor.schema;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * The store's schema, for each caller and dataset. Safe to share.
 *
 * <p>All who ask during a load wait for that one load, which stops if they all cancel. A failure is
 * not kept.
 */
public final class SchemaCache {
  private static final int MAX_TRIPLES = 2 * SchemaReader.MAX_TRIPLES;

  private final Backend backend;
  private final Cache<Key, Entry> entries;

  /** A cache whose schemas are read again once they are older than {@code maxAge}. */
  public SchemaCache(Backend backend, Duration maxAge) {
    this(backend, maxAge, Ticker.systemTicker());
  }

  SchemaCache(Backend backend, Duration maxAge, Ticker ticker) {
    this.backend = backend;
    this.entries =
        Caffeine.newBuilder()
            .ticker(ticker)
            .expireAfterWrite(maxAge)
            .maximumWeight(MAX_TRIPLES)
            .<Key, Entry>weigher((key, entry) -> entry.weight)
            .build();
  }

  /**
   * The schema in all graphs of a request's dataset, with the built-in vocabularies. As in the
   * SPARQL protocol, the call's graphs take the place of the query's, if it has any.
   */
  public Mono<Schema> get(Call call, List<String> from, List<String> fromNamed) {
    List<String> defaults = call.hasDataset() ? call.defaultGraphs() : from;
    List<String> named = call.hasDataset() ? call.namedGraphs() : fromNamed;
    Key key = new Key(call.authorization(), Set.copyOf(defaults), Set.copyOf(named));
    // A load serves many requests, so no one request's budget may fail it.
    Call shared = new Call(defaults, named, call.authorization(), call.traceHeaders(), () -> {});
    return Mono.defer(() -> entries.get(key, missing -> new Entry(missing, shared)).schema);
  }

  /** Forgets every schema. A load that has begun serves only those who already wait for it. */
  public void clear() {
    entries.invalidateAll();
  }

  private record Key(@Nullable String authorization, Set<String> defaults, Set<String> named) {}

  private final class Entry {
    private final Mono<Schema> schema;
    private final int weight;

    /** A load. Its result takes its place, unless it has been dropped in the meantime. */
    Entry(Key key, Call call) {
      this.weight = Schema.builtIn().size();
      this.schema =
          new SchemaReader(backend, call)
              .read()
              .doOnNext(loaded -> entries.asMap().replace(key, this, new Entry(loaded)))
              .cacheInvalidateIf(loaded -> false);
    }

    Entry(Schema loaded) {
      this.weight = loaded.size();
      this.schema = Mono.just(loaded);
    }
  }
}
