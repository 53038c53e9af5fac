package org.geosparqlproxy.app.ops;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Finds the replicas, this one perhaps among them. */
interface PeerDirectory {
  /** The URL under which each one's {@code /actuator} lies, as of now. */
  Mono<List<URI>> find();

  /** Every address of a DNS name, each with this replica's own port and path. */
  static PeerDirectory ofService(String name, IntSupplier port, String path) {
    return () ->
        Mono.fromCallable(() -> resolve(name, port.getAsInt(), path))
            .subscribeOn(Schedulers.boundedElastic());
  }

  private static List<URI> resolve(String name, int port, String path)
      throws UnknownHostException, URISyntaxException {
    List<URI> urls = new ArrayList<>();
    for (InetAddress address : InetAddress.getAllByName(name)) {
      urls.add(new URI("http", null, address.getHostAddress(), port, path, null, null));
    }
    return urls;
  }
}
