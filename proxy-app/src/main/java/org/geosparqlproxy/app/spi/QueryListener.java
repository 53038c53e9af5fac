package org.geosparqlproxy.app.spi;

/** Learns how each request to a SPARQL route ended. */
public interface QueryListener {
  /** Called once for each request, refused ones too, often on an event loop. Must not block. */
  void finished(FinishedQuery query);
}
