package org.geosparqlproxy.app.spi;

import reactor.core.publisher.Mono;

/** Learns that the store's data may have changed. */
public interface UpdateListener {
  /**
   * Called after each update that may have reached the store, even if it failed, timed out or lost
   * its client. The update's answer waits for the result. Must not block.
   */
  Mono<Void> updated();
}
