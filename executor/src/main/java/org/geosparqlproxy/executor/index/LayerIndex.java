package org.geosparqlproxy.executor.index;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.executor.budget.Cpu;
import org.geosparqlproxy.executor.eval.Shapes;
import org.geosparqlproxy.executor.report.IndexStats;
import org.geosparqlproxy.executor.report.LayerInfo;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * The layers in memory. Each is loaded once however many ask, and that load goes on if they leave.
 * One that is in use is loaded again in the background before it reaches its maximum age.
 */
public final class LayerIndex implements AutoCloseable {
  /** A layer that nobody has read for so many maximum ages is left to expire. */
  private static final int IDLE_AGES = 3;

  private static final long SHORTEST_TICK = Duration.ofMillis(20).toNanos();
  private static final long LONGEST_TICK = Duration.ofMinutes(1).toNanos();

  /** The generation keeps a load that began before a flush from being found after it. */
  private record Key(
      long generation,
      Object identity,
      @Nullable Var geometry,
      List<String> defaultGraphs,
      List<String> namedGraphs,
      Optional<String> caller) {
    @Override
    public String toString() {
      return "layer"; // the caller is a secret
    }
  }

  /** The outcome of a load. With neither layer nor failure, the layer is too large to keep. */
  private record Entry(
      LayerRequest request,
      @Nullable Layer layer,
      @Nullable Throwable failure,
      long began,
      long took,
      AtomicLong lastUse) {}

  private static final class NoRoom extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoRoom() {
      super(null, null, false, false);
    }
  }

  private final Backend backend;
  private final Cpu cpu;
  private final Shapes shapes;
  private final long maxAge;
  private final long maxBytes;
  private final Ticker clock;
  private final AsyncCache<Key, Entry> entries;
  private final AtomicLong generation = new AtomicLong();
  private final AtomicLong loadingBytes = new AtomicLong();
  private final Set<Key> refreshing = ConcurrentHashMap.newKeySet();
  private final LongAdder hits = new LongAdder();
  private final LongAdder misses = new LongAdder();
  private final Disposable timer;

  public LayerIndex(
      Backend backend, Cpu cpu, Shapes shapes, Duration maxAge, long maxBytes, Ticker clock) {
    this.backend = backend;
    this.cpu = cpu;
    this.shapes = shapes;
    this.maxAge = Math.min(TimeUnit.NANOSECONDS.convert(maxAge), Long.MAX_VALUE / (2 * IDLE_AGES));
    this.maxBytes = maxBytes;
    this.clock = clock;
    this.entries =
        Caffeine.newBuilder()
            .ticker(clock)
            .executor(Runnable::run)
            .maximumWeight(maxBytes >> 10)
            .weigher(
                (Key key, Entry entry) ->
                    (int) ((bytes(entry) + 4L * key.identity().toString().length()) >> 10) + 1)
            .expireAfter(Expiry.writing((Key key, Entry entry) -> timeLeft(entry)))
            .buildAsync();
    Duration tick =
        Duration.ofNanos(Math.max(SHORTEST_TICK, Math.min(LONGEST_TICK, this.maxAge / 10)));
    this.timer = Flux.interval(tick).subscribe(any -> refreshDue());
  }

  /** The layer, or nothing if it does not fit the budget and must be streamed. */
  public Mono<Layer> get(LayerRequest request) {
    return Mono.defer(
        () -> {
          Call call = request.call();
          Key key =
              new Key(
                  generation.get(),
                  request.identity(),
                  request.geometry(),
                  call.defaultGraphs(),
                  call.namedGraphs(),
                  Optional.ofNullable(call.authorization()));
          CompletableFuture<Entry> mine = new CompletableFuture<>();
          CompletableFuture<Entry> known = entries.asMap().putIfAbsent(key, mine);
          (known == null ? misses : hits).increment();
          if (known == null) {
            load(request, new AtomicLong()).subscribe(mine::complete);
          }
          return Mono.fromFuture(known == null ? mine : known, /* suppressCancel= */ true)
              .flatMap(
                  entry -> {
                    entry.lastUse().set(clock.read());
                    Throwable failure = entry.failure();
                    return failure == null || failure instanceof NoRoom
                        ? Mono.justOrEmpty(entry.layer())
                        : Mono.error(failure);
                  });
        });
  }

  private Mono<Entry> load(LayerRequest request, AtomicLong lastUse) {
    long began = clock.read();
    AtomicLong bytes = new AtomicLong();
    Layer.Builder builder = new Layer.Builder(request.columns(), request.geometry(), shapes);
    // What is kept must not hold on to the query that asked first.
    LayerRequest kept =
        new LayerRequest(
            request.identity(),
            request.query(),
            request.columns(),
            request.geometry(),
            new Call(
                request.call().defaultGraphs(),
                request.call().namedGraphs(),
                request.call().authorization(),
                Map.of(),
                () -> {}),
            rows -> {});
    BiFunction<@Nullable Layer, @Nullable Throwable, Entry> entry =
        (layer, failure) -> new Entry(kept, layer, failure, began, clock.read() - began, lastUse);
    return cpu.forEach(
            Flux.defer(() -> backend.select(request.query().get(), request.call()))
                .doOnNext(batch -> request.onRows().accept(batch.size())),
            batch -> reserve(bytes, batch.stream().mapToLong(builder::add).sum()))
        .then(cpu.call(builder::build))
        .map(layer -> entry.apply(layer.bytes() > maxBytes ? null : layer, null))
        // No room because of other loads counts as a failure, so that it is soon tried again.
        .onErrorResume(
            failure -> Mono.just(entry.apply(null, bytes.get() > maxBytes ? null : failure)))
        .doOnNext(done -> release(bytes));
  }

  private void reserve(AtomicLong own, long more) {
    synchronized (own) {
      if (own.get() >= 0) {
        own.addAndGet(more);
        if (loadingBytes.addAndGet(more) > maxBytes) {
          throw new NoRoom();
        }
      }
    }
  }

  private void release(AtomicLong own) {
    synchronized (own) {
      loadingBytes.addAndGet(-own.getAndSet(-1));
    }
  }

  private Duration timeLeft(Entry entry) {
    return Duration.ofNanos(
        entry.failure() != null ? 0 : Math.max(0, maxAge - (clock.read() - entry.began())));
  }

  /** Starts to load again each layer that is in use and near its maximum age. */
  void refreshDue() {
    entries.synchronous().cleanUp();
    long now = clock.read();
    entries
        .asMap()
        .forEach(
            (key, future) -> {
              Entry old = future.getNow(null);
              boolean due =
                  old != null
                      && old.layer() != null
                      && now - old.began()
                          > Math.max(maxAge / 2, Math.min(maxAge * 3 / 4, maxAge - 3 * old.took()))
                      && now - old.lastUse().get() < IDLE_AGES * maxAge;
              if (old != null && due && refreshing.add(key)) {
                load(old.request(), old.lastUse())
                    .subscribe(
                        next -> {
                          if (next.failure() == null) {
                            entries
                                .asMap()
                                .replace(key, future, CompletableFuture.completedFuture(next));
                          }
                          refreshing.remove(key);
                        });
              }
            });
  }

  /** Drops every layer, also those that are still loading. */
  public void flush() {
    generation.incrementAndGet();
    entries.synchronous().invalidateAll();
  }

  public List<LayerInfo> layers() {
    return loaded()
        .map(
            entry ->
                new LayerInfo(
                    entry.request().query().get().toString(),
                    Objects.requireNonNull(entry.layer()).size(),
                    bytes(entry),
                    Duration.ofNanos(clock.read() - entry.began())))
        .toList();
  }

  public IndexStats stats() {
    LongSummaryStatistics sizes = loaded().mapToLong(LayerIndex::bytes).summaryStatistics();
    return new IndexStats(sizes.getCount(), sizes.getSum(), hits.sum(), misses.sum());
  }

  private Stream<Entry> loaded() {
    return entries.synchronous().asMap().values().stream().filter(entry -> entry.layer() != null);
  }

  private static long bytes(Entry entry) {
    Layer layer = entry.layer();
    return layer == null ? 0 : layer.bytes();
  }

  @Override
  public void close() {
    timer.dispose();
    flush();
  }
}
