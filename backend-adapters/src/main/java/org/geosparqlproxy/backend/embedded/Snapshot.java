package org.geosparqlproxy.backend.embedded;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.DatasetGraphCollection;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.TransactionalNotSupportedMixin;

/**
 * One version of the store. An update writes a {@link #draft} and then {@link #publish}es it, while
 * queries go on reading the version that they began with. So nobody locks, nobody waits, and an
 * update that fails leaves no trace.
 */
final class Snapshot extends DatasetGraphCollection implements TransactionalNotSupportedMixin {
  private final LayeredGraph defaultGraph;
  private final Map<Node, LayeredGraph> namedGraphs = new LinkedHashMap<>();
  private final boolean isDraft;

  private Snapshot(LayeredGraph defaultGraph, boolean isDraft) {
    this.defaultGraph = defaultGraph;
    this.isDraft = isDraft;
  }

  static Snapshot emptyDraft() {
    return new Snapshot(new LayeredGraph(), true);
  }

  /** A copy for one thread to write. */
  Snapshot draft() {
    Snapshot draft = new Snapshot(defaultGraph.fork(), true);
    namedGraphs.forEach((name, graph) -> draft.namedGraphs.put(name, graph.fork()));
    return draft;
  }

  /** A version for any thread to read. This draft must not be written again. */
  Snapshot publish() {
    Snapshot published = new Snapshot(defaultGraph.settled(), false);
    namedGraphs.forEach(
        (name, graph) -> {
          if (!graph.isEmpty()) {
            published.namedGraphs.put(name, graph.settled());
          }
        });
    return published;
  }

  @Override
  public Graph getDefaultGraph() {
    return defaultGraph;
  }

  @Override
  public Graph getGraph(Node name) {
    if (Quad.isDefaultGraph(name)) {
      return defaultGraph;
    }
    if (Quad.isUnionGraph(name)) {
      return getUnionGraph();
    }
    if (isDraft) {
      return namedGraphs.computeIfAbsent(name, unused -> new LayeredGraph());
    }
    Graph graph = namedGraphs.get(name);
    return graph == null ? Graph.emptyGraph : graph;
  }

  @Override
  public boolean containsGraph(Node name) {
    Graph graph = namedGraphs.get(name);
    return graph == null ? Quad.isDefaultGraph(name) || Quad.isUnionGraph(name) : !graph.isEmpty();
  }

  @Override
  public void addGraph(Node name, Graph graph) {
    graph.find().forEach(getGraph(name)::add);
  }

  @Override
  public void removeGraph(Node name) {
    getGraph(name).clear();
  }

  @Override
  public Iterator<Node> listGraphNodes() {
    return namedGraphs.keySet().stream().filter(this::containsGraph).toList().iterator();
  }

  @Override
  public PrefixMap prefixes() {
    return PrefixMapFactory.create(); // Parsers may add to it; the store keeps none.
  }

  @Override
  public boolean supportsTransactions() {
    return false;
  }

  @Override
  public boolean supportsTransactionAbort() {
    return false;
  }
}
