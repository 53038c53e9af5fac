package org.geosparqlproxy.it.stores;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.modify.request.UpdateDataInsert;
import org.apache.jena.update.UpdateFactory;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.geosparqlproxy.it.support.Tools;

/** A real Virtuoso server with a low row cap, and a single HTTP thread. */
final class Virtuoso implements Store {
  static final int ROW_CAP = 100;

  /** Virtuoso has no default graph to write to; a query reads the union of all graphs. */
  static final String MAIN_GRAPH = "urn:main";

  private static final int QUADS_PER_UPDATE = 200;

  private final StoreProcess server;
  private final Set<String> graphs = new HashSet<>();

  Virtuoso(Path folder) throws IOException {
    Tools.require("virtuoso-opensource-7-bin", "sh", "-c", "command -v virtuoso-t");
    int sqlPort = StoreProcess.freePort();
    int httpPort = StoreProcess.freePort();
    Files.writeString(
        folder.resolve("virtuoso.ini"),
        """
        [Database]
        DatabaseFile=test.db
        [Parameters]
        ServerPort=127.0.0.1:%d
        DisableUnixSocket=1
        [HTTPServer]
        ServerPort=127.0.0.1:%d
        [SPARQL]
        ResultSetMaxRows=%d
        """
            .formatted(sqlPort, httpPort, ROW_CAP));
    server =
        StoreProcess.start(folder, httpPort, "/sparql", "virtuoso-t", "-f", "-c", "virtuoso.ini");
    // "dba" is the name and password that every new database has.
    Eventually.holds(
        () -> sql(sqlPort, "GRANT SPARQL_UPDATE TO \"SPARQL\"; GRANT SPARQL_UPDATE TO dba;"));
  }

  private static void sql(int port, String statements) {
    try {
      assertThat(Tools.output("isql-vt", "127.0.0.1:" + port, "dba", "dba", "exec=" + statements))
          .contains("Done.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public URI endpoint() {
    return server.endpoint();
  }

  @Override
  public void replaceData(String quads) {
    assertThat(tryToReplaceData(quads)).isEmpty();
  }

  /** Gives Virtuoso's message if it refuses the data. */
  Optional<String> tryToReplaceData(String data) {
    SparqlClient client = new SparqlClient(endpoint());
    graphs.add("<" + MAIN_GRAPH + ">");
    graphs.forEach(graph -> client.update("CLEAR SILENT GRAPH " + graph).successful());
    graphs.clear();
    List<Quad> quads =
        ((UpdateDataInsert)
                UpdateFactory.create(SparqlClient.PREFIXES + "INSERT DATA {" + data + "\n}")
                    .iterator()
                    .next())
            .getQuads();
    // A blank node is one node only within one update, so large data must have none.
    for (int from = 0; from < quads.size(); from += QUADS_PER_UPDATE) {
      String template =
          quads.stream()
              .skip(from)
              .limit(QUADS_PER_UPDATE)
              .map(this::written)
              .collect(Collectors.joining("\n"));
      // INSERT DATA would refuse blank nodes.
      Reply reply = client.update("INSERT {" + template + "} WHERE {}");
      if (reply.status() != 200) {
        return Optional.of(reply.body());
      }
    }
    return Optional.empty();
  }

  private String written(Quad quad) {
    String graph = "<" + (quad.isDefaultGraph() ? MAIN_GRAPH : quad.getGraph().getURI()) + ">";
    graphs.add(graph);
    return "GRAPH %s { %s }".formatted(graph, NodeFmtLib.strNT(quad.asTriple()));
  }

  @Override
  public void close() {
    server.close();
  }
}
