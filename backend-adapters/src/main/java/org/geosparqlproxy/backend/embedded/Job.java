package org.geosparqlproxy.backend.embedded;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.engine.http.QueryExceptionHTTP;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import reactor.core.Disposable;
import reactor.core.scheduler.Schedulers;

/**
 * The engine's work on one query or update: how to stop it, and what its failures mean.
 *
 * <p>Jena sorts and groups in the heap that the whole proxy lives in, with no limit. So work that
 * runs for long while the heap is nearly full is stopped before it takes the process down.
 */
final class Job {
  private static final long CHECK_MILLIS = 50;
  private static final double COLLECT_BELOW = 0.15;
  private static final double STOP_BELOW = 0.25;

  private final AtomicBoolean cancelled = new AtomicBoolean();
  private volatile boolean outOfMemory;

  AtomicBoolean cancelFlag() {
    return cancelled;
  }

  void cancel() {
    cancelled.set(true);
  }

  /** Whether nobody waits for the outcome any more. */
  boolean isAbandoned() {
    return cancelled.get() && !outOfMemory;
  }

  /** Runs one stretch of the work. */
  <T> T run(Supplier<T> work) {
    Disposable watch =
        Schedulers.single()
            .schedulePeriodically(
                this::checkHeap, CHECK_MILLIS, CHECK_MILLIS, TimeUnit.MILLISECONDS);
    try {
      T result = work.get();
      requireNotStopped();
      return result;
    } catch (OutOfMemoryError e) {
      throw tooLarge();
    } catch (StackOverflowError e) {
      throw new BackendException(Kind.REFUSED, "The query is too deep for the embedded store");
    } catch (RuntimeException e) {
      throw outOfMemory ? tooLarge() : explained(e);
    } finally {
      watch.dispose();
    }
  }

  /** A FILTER turns a failure into false, so stopped work may look as if it had finished. */
  private void requireNotStopped() {
    if (cancelled.get()) {
      throw new QueryCancelledException();
    }
  }

  private void checkHeap() {
    if (!cancelled.get() && freeShare() < COLLECT_BELOW) {
      System.gc(); // Only a collection tells garbage from rows that are held.
      if (freeShare() < STOP_BELOW) {
        outOfMemory = true;
        cancel();
      }
    }
  }

  private static double freeShare() {
    Runtime heap = Runtime.getRuntime();
    return 1 - (double) (heap.totalMemory() - heap.freeMemory()) / heap.maxMemory();
  }

  private static BackendException tooLarge() {
    return new BackendException(
        Kind.TOO_LARGE,
        "The embedded store is out of memory; sort or group fewer rows, or give Java a larger heap");
  }

  private static BackendException explained(RuntimeException failure) {
    if (failure instanceof BackendException known) {
      return known;
    }
    String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    if (failure instanceof QueryExceptionHTTP) {
      return new BackendException(Kind.FAILED, "A SERVICE failed: " + reason, failure);
    }
    return failure instanceof JenaException
        ? new BackendException(Kind.REFUSED, "The embedded store refused: " + reason, failure)
        : new BackendException(Kind.FAILED, "The embedded store failed: " + reason, failure);
  }
}
