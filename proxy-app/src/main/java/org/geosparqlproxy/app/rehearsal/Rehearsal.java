package org.geosparqlproxy.app.rehearsal;

import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.locks.LockSupport;
import org.geosparqlproxy.app.spi.FinishedQuery;
import org.geosparqlproxy.app.spi.QueryListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;

/**
 * Sends typical queries to a {@link Stage}, one at a time, once the server is ready. The JVM
 * interprets a method for its first few hundred calls, which makes a look-up several times slower.
 * It gives way to a run of clients' queries, which need the cores and warm the same code.
 */
public final class Rehearsal
    implements ApplicationListener<ApplicationReadyEvent>, QueryListener, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);
  private static final Duration QUIET = Duration.ofMillis(100);

  /** A proxy that is never quiet has been warmed by its clients by then. */
  private static final Duration LONGEST = Duration.ofMinutes(2);

  private final int rounds;
  private volatile long quietFromNanos = System.nanoTime();
  private volatile boolean closed;
  private volatile boolean complete;

  public Rehearsal(RehearsalSettings settings) {
    this.rounds = settings.rounds();
  }

  @Override
  public void onApplicationEvent(ApplicationReadyEvent event) {
    if (rounds > 0) {
      Thread thread = new Thread(this::run, "geosparql-rehearsal");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void finished(FinishedQuery query) {
    quietFromNanos = System.nanoTime() + QUIET.toNanos();
  }

  /** Whether every round has been answered. */
  public boolean isComplete() {
    return complete;
  }

  private void run() {
    long start = System.nanoTime();
    try (Stage stage = new Stage()) {
      for (Iterator<String> queries = Script.queries(rounds).iterator(); queries.hasNext(); ) {
        if (!awaitQuiet(start + LONGEST.toNanos())) {
          return;
        }
        stage.ask(queries.next());
      }
      complete = true;
      LOG.debug("The rehearsal took {} ms", (System.nanoTime() - start) / 1_000_000);
    } catch (IOException | RuntimeException e) {
      if (!closed) {
        LOG.warn("The rehearsal stopped, so the first queries will be slower: {}", e.toString());
      }
    }
  }

  /** False if the rehearsal is to end instead. */
  private boolean awaitQuiet(long deadlineNanos) {
    while (!closed && System.nanoTime() - deadlineNanos < 0) {
      long rest = quietFromNanos - System.nanoTime();
      if (rest <= 0) {
        return true;
      }
      LockSupport.parkNanos(rest);
    }
    return false;
  }

  @Override
  public void close() {
    closed = true;
  }
}
