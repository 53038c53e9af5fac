package org.geosparqlproxy.executor.budget;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;

/**
 * The threads that do all heavy work, in short tasks. There are more of them than cores, while an
 * operator runs at most one task for each core, so a small query never waits behind a large one.
 */
public final class Cpu implements AutoCloseable {
  public static final int CORES = Runtime.getRuntime().availableProcessors();

  // Parsers and planners recurse as deep as a query nests.
  private static final long STACK_BYTES = 8L << 20;

  // Its queue is bounded by the queries that are admitted, times the tasks that each may have open.
  private final ThreadPoolExecutor pool;

  public Cpu() {
    AtomicInteger count = new AtomicInteger();
    int threads = Math.max(16, 4 * CORES);
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> {
              Thread thread = new Worker(work, "geosparql-cpu-" + count.incrementAndGet());
              thread.setDaemon(true);
              return thread;
            });
  }

  /** The work's result, or nothing if that is null. Cancelling interrupts the work. */
  public <T> Mono<T> call(Supplier<? extends @Nullable T> work) {
    return run(work, this::submit);
  }

  /**
   * The same for a step that nothing runs beside. It stays on the present thread if that is one of
   * these, which saves a small query most of its waiting.
   */
  public <T> Mono<T> next(Supplier<? extends @Nullable T> work) {
    return run(
        work,
        task -> {
          if (Thread.currentThread() instanceof Worker) {
            task.run();
          } else {
            submit(task);
          }
        });
  }

  /**
   * A worker keeps the first task that follows from its own, unless others wait. It is about to be
   * free, and waking another thread takes longer than most steps of a small query.
   */
  private void submit(Runnable task) {
    if (Thread.currentThread() instanceof Worker worker
        && worker.following == null
        && pool.getQueue().isEmpty()) {
      worker.following = task;
    } else {
      pool.execute(() -> runWithFollowers(task));
    }
  }

  private void runWithFollowers(Runnable first) {
    Worker worker = (Worker) Thread.currentThread();
    try {
      for (Runnable task = first; task != null; task = worker.takeFollowing()) {
        task.run();
      }
    } finally {
      // A subscriber threw, and the query that waits for this task may be another.
      Runnable left = worker.takeFollowing();
      if (left != null) {
        pool.execute(() -> runWithFollowers(left));
      }
    }
  }

  private static <T> Mono<T> run(Supplier<? extends @Nullable T> work, Executor executor) {
    return Mono.create(
        sink -> {
          Task<T> task = new Task<>(work, sink);
          sink.onCancel(task::cancel);
          executor.execute(task);
        });
  }

  /** The source's results, one for each task, until it gives null. */
  public <T> Flux<T> generate(Supplier<? extends @Nullable T> source) {
    AtomicBoolean ended = new AtomicBoolean();
    return this.<T>call(source)
        .doOnSuccess(value -> ended.set(value == null))
        .repeat(() -> !ended.get());
  }

  /** Maps on all cores, keeping the order. */
  public <T, R> Flux<R> map(Flux<T> items, Function<T, ? extends @Nullable R> work) {
    return items.flatMapSequential(item -> this.<R>call(() -> work.apply(item)), CORES + 1, 1);
  }

  /** Hands over one item after the other, and completes when all are done. */
  public <T> Mono<Void> forEach(Flux<T> items, Consumer<T> work) {
    return items
        .concatMap(
            item ->
                call(
                    () -> {
                      work.accept(item);
                      return item;
                    }),
            2)
        .then();
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private static final class Worker extends Thread {
    private @Nullable Runnable following;

    Worker(Runnable work, String name) {
      super(null, work, name, STACK_BYTES);
    }

    @Nullable Runnable takeFollowing() {
      Runnable task = following;
      following = null;
      return task;
    }
  }

  /** Interrupts only the work itself, never the subscribers that its thread goes on to call. */
  private static final class Task<T> implements Runnable {
    private final Supplier<? extends @Nullable T> work;
    private final MonoSink<T> sink;
    private @Nullable Thread worker;
    private boolean cancelled;

    Task(Supplier<? extends @Nullable T> work, MonoSink<T> sink) {
      this.work = work;
      this.sink = sink;
    }

    synchronized void cancel() {
      cancelled = true;
      if (worker != null) {
        worker.interrupt();
      }
    }

    /** Starts or ends the time in which it may be interrupted; false if it was cancelled. */
    private synchronized boolean handTo(@Nullable Thread thread) {
      worker = thread;
      Thread.interrupted();
      return !cancelled;
    }

    @Override
    public void run() {
      if (!handTo(Thread.currentThread())) {
        return;
      }
      T result = null;
      RuntimeException failure = null;
      try {
        result = work.get();
      } catch (RuntimeException e) {
        failure = e;
      } catch (StackOverflowError e) {
        failure = RejectedException.tooLong();
      } catch (OutOfMemoryError e) {
        failure =
            new LimitException(
                LimitException.Kind.TOTAL_MEMORY,
                "The proxy ran out of heap; narrow the query, or give the proxy more memory");
      } catch (Error e) {
        // Reactor would drop it, and the client would wait for ever.
        failure = new IllegalStateException(e);
      }
      if (!handTo(null)) {
        return;
      }
      if (failure != null) {
        sink.error(failure);
      } else {
        sink.success(result);
      }
    }
  }
}
