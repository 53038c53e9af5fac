package org.geosparqlproxy.app.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URLEncoder;
import java.util.ArrayDeque;
import java.util.Deque;
import org.geosparqlproxy.app.http.PrivateProxy;
import org.geosparqlproxy.app.settings.ProxySettings;
import org.geosparqlproxy.app.settings.Settings;
import org.geosparqlproxy.app.wiring.Backends;
import org.geosparqlproxy.app.wiring.Engines;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.executor.Engine;
import reactor.netty.DisposableServer;

/**
 * A read-only proxy of the demo data, on a free loopback port. It shares only the event loops with
 * the real one, and takes none of its settings.
 */
final class Stage implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 60_000;

  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final InetSocketAddress address;

  Stage() {
    try {
      ProxySettings defaults = Settings.defaults();
      Backend store = new StandInStore(Backends.create(defaults));
      closers.push(store::close);
      Engine engine = Engines.create(store, defaults);
      closers.push(engine::close);
      DisposableServer server =
          PrivateProxy.on(Loopback.server(), defaults, engine, store).bindNow();
      closers.push(server::disposeNow);
      address = (InetSocketAddress) server.address();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /**
   * The whole response to a query, headers included. A bare socket leaves the compiler's time to
   * the proxy's code.
   *
   * @throws IOException if it is not a success
   */
  String ask(String query) throws IOException {
    String form = "query=" + URLEncoder.encode(query, UTF_8);
    String request =
        "POST /sparql HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
            + "Accept: application/sparql-results+json\r\n"
            + "Content-Type: application/x-www-form-urlencoded\r\n"
            + "Content-Length: "
            + form.length()
            + "\r\n\r\n"
            + form;
    try (Socket socket = new Socket(Proxy.NO_PROXY)) {
      socket.connect(address, PATIENCE_MILLIS);
      socket.setSoTimeout(PATIENCE_MILLIS);
      socket.getOutputStream().write(request.getBytes(UTF_8));
      String response = new String(socket.getInputStream().readAllBytes(), UTF_8);
      if (!response.startsWith("HTTP/1.1 200")) {
        throw new IOException("A query on the demo data failed: " + response);
      }
      return response;
    }
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
