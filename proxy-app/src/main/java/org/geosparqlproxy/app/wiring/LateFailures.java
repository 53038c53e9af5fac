package org.geosparqlproxy.app.wiring;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.geosparqlproxy.backend.BackendException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import reactor.core.publisher.Hooks;

/**
 * Logs the failures that come when nobody waits for them any more. The store's and the network's
 * are to be expected, since requests that run side by side fail side by side, and the client has
 * had the first.
 */
final class LateFailures {
  private static final Logger LOG = LoggerFactory.getLogger(LateFailures.class);
  private static final AtomicBoolean INSTALLED = new AtomicBoolean();

  private LateFailures() {}

  /** Reactor has one hook for the process, and would call a second one as well. */
  static void install() {
    if (INSTALLED.compareAndSet(false, true)) {
      Hooks.onErrorDropped(LateFailures::log);
    }
  }

  private static void log(Throwable failure) {
    if (failure instanceof BackendException
        || NestedExceptionUtils.getMostSpecificCause(failure) instanceof IOException) {
      LOG.debug("A request that was no longer needed failed", failure);
    } else {
      LOG.error("Work that was no longer needed failed", failure);
    }
  }
}
