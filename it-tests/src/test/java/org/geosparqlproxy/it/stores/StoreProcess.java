package org.geosparqlproxy.it.stores;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.ProxyProcess;
import org.geosparqlproxy.it.support.SparqlClient;
import org.geosparqlproxy.it.support.Tools;

/** A store in a process of its own, on loopback. */
record StoreProcess(Process process, URI endpoint) implements Store {
  private static final Path MODULE = ProxyProcess.PROJECT.resolve("it-tests").toAbsolutePath();

  /** The Oxigraph engine behind the thin server in {@code it-tests/oxigraph}. */
  static StoreProcess oxigraph(Path folder) throws IOException {
    Path home = MODULE.resolve("oxigraph");
    Tools.require(
        "nodejs and npm, and then: npm install --prefix it-tests/oxigraph",
        "node",
        home.resolve("node_modules/oxigraph/node.js").toString());
    int port = freePort();
    return start(folder, port, "/query", "node", home.resolve("server.js").toString(), "" + port);
  }

  /** Fuseki with {@code jena-geosparql}, from the jars that the build copies. */
  static StoreProcess geoSparqlFuseki(Path folder) throws IOException {
    int port = freePort();
    return start(
        folder,
        port,
        "/ds",
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx300m",
        "-XX:TieredStopAtLevel=1",
        "-cp",
        MODULE.resolve("target/stores") + File.separator + "*",
        "org.apache.jena.fuseki.main.cmds.FusekiMainCmd",
        "--localhost",
        "--port=" + port,
        "--mem",
        "/ds");
  }

  /** Runs the command in the folder, and returns once it answers queries. */
  static StoreProcess start(Path folder, int port, String path, String... command)
      throws IOException {
    Path log = folder.resolve("output.log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    StoreProcess store = new StoreProcess(process, URI.create("http://127.0.0.1:" + port + path));
    try {
      Eventually.holds(() -> new SparqlClient(store.endpoint()).query("ASK {}").successful());
      return store;
    } catch (AssertionError | UncheckedIOException e) {
      store.close();
      throw new IllegalStateException("The store did not start:\n" + Files.readString(log), e);
    }
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
