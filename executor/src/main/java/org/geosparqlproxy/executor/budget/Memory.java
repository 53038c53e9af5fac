package org.geosparqlproxy.executor.budget;

import java.util.concurrent.atomic.AtomicLong;
import org.geosparqlproxy.executor.budget.LimitException.Kind;

/** Counts the estimated heap that running queries hold, and refuses what exceeds the budgets. */
public final class Memory {
  private final long perQuery;
  private final long total;
  private final AtomicLong used = new AtomicLong();

  public Memory(long perQuery, long total) {
    this.perQuery = perQuery;
    this.total = total;
  }

  public Account open() {
    return new Account();
  }

  /** One query's share. Closing it gives everything back. */
  public final class Account implements AutoCloseable {
    private long held;
    private boolean closed;

    private Account() {}

    public Holding hold() {
      return new Holding(this);
    }

    synchronized void change(long bytes) {
      if (closed) {
        return;
      }
      held += bytes;
      long all = used.addAndGet(bytes);
      if (bytes > 0 && held > perQuery) {
        throw new LimitException(
            Kind.QUERY_MEMORY,
            "The query must hold more than its limit of %d MB in memory; narrow its patterns, or raise the memory limit per query"
                .formatted(perQuery >> 20));
      } else if (bytes > 0 && all > total) {
        throw new LimitException(
            Kind.TOTAL_MEMORY,
            "The running queries together hold their limit of %d MB in memory; try again shortly"
                .formatted(total >> 20));
      }
    }

    @Override
    public synchronized void close() {
      change(-held);
      closed = true;
    }
  }
}
