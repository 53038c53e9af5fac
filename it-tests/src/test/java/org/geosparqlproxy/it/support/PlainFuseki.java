package org.geosparqlproxy.it.support;

import java.net.URI;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;

/** A real Fuseki that knows nothing of geometry: in memory, on loopback, taking updates. */
public final class PlainFuseki implements AutoCloseable {
  private final FusekiServer server;
  private final DatasetGraph dataset;
  private final int port;

  private PlainFuseki(FusekiServer server, DatasetGraph dataset) {
    this.server = server;
    this.dataset = dataset;
    this.port = server.getHttpPort();
  }

  /** An empty store on a free port. */
  public static PlainFuseki start() {
    return start(0, DatasetGraphFactory.createTxnMem());
  }

  public static PlainFuseki start(int port, DatasetGraph dataset) {
    return new PlainFuseki(
        FusekiServer.create().loopback(true).port(port).add("/ds", dataset).build().start(),
        dataset);
  }

  /** Takes queries and updates. */
  public URI endpoint() {
    return URI.create("http://127.0.0.1:" + port + "/ds");
  }

  public int port() {
    return port;
  }

  public DatasetGraph dataset() {
    return dataset;
  }

  public SparqlClient client() {
    return new SparqlClient(endpoint());
  }

  @Override
  public void close() {
    server.stop();
  }
}
