package org.geosparqlproxy.app.rehearsal;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import reactor.netty.http.server.HttpServer;

/** Where the rehearsal's servers listen, whatever address the real one has. */
final class Loopback {
  private Loopback() {}

  static HttpServer server() {
    return HttpServer.create()
        .bindAddress(() -> new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  }
}
