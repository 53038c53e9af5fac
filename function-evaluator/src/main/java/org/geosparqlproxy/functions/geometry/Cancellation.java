package org.geosparqlproxy.functions.geometry;

import java.util.concurrent.CancellationException;

/** Lets long computations stop when their thread is interrupted. */
public final class Cancellation {
  private Cancellation() {}

  /**
   * Throws {@link CancellationException} if this thread is interrupted, and leaves the flag set.
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The geometry computation was cancelled");
    }
  }
}
