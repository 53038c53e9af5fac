package org.geosparqlproxy.it.stores;

import java.net.URI;
import org.geosparqlproxy.it.support.SparqlClient;

/** A running store that a test may fill and erase. */
interface Store extends AutoCloseable {
  URI endpoint();

  /** Replaces everything with triples or quads, written as in INSERT DATA. */
  default void replaceData(String quads) {
    new SparqlClient(endpoint()).replaceData(quads);
  }

  @Override
  void close();
}
