package org.geosparqlproxy.benchmarks.server;

import java.nio.file.Path;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.geosparqlproxy.benchmarks.data.Copies;
import org.geosparqlproxy.benchmarks.data.FeatureFiles;

/** The main class of a read-only, in-memory Fuseki that knows nothing of geometry. */
public final class PlainStore {
  private PlainStore() {}

  /** Takes {@code PORT file PATH COPIES} or {@code PORT generated POINTS}. */
  public static void main(String[] args) {
    Graph graph =
        args[1].equals("file")
            ? load(Path.of(args[2]), Integer.parseInt(args[3]))
            : new GeneratedPoints(Long.parseLong(args[2]));
    DatasetGraph dataset = DatasetGraphFactory.wrap(graph);
    FusekiServer.create()
        .loopback(true)
        .port(Integer.parseInt(args[0]))
        .add("/ds", dataset, false)
        .build()
        .start()
        .join();
  }

  private static Graph load(Path file, int copies) {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    RDFParser.source(file.toString()).checking(false).parse(graph);
    if (copies > 0) {
      Copies.of(FeatureFiles.read(file), copies).forEach(copy -> copy.forEachTriple(graph::add));
    }
    return graph;
  }
}
