package org.geosparqlproxy.rewriter.entailment;

import static org.apache.jena.vocabulary.RDF.Nodes.type;
import static org.apache.jena.vocabulary.RDFS.Nodes.domain;
import static org.apache.jena.vocabulary.RDFS.Nodes.range;
import static org.apache.jena.vocabulary.RDFS.Nodes.subClassOf;
import static org.apache.jena.vocabulary.RDFS.Nodes.subPropertyOf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.geosparqlproxy.rules.vocabulary.Vocabularies;

/** The RDFS closure by forward chaining, which shares no code with the rewriting. */
final class Closure {
  private Closure() {}

  static Graph of(Collection<Triple> stored) {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    Vocabularies.triples().forEach(graph::add);
    stored.forEach(graph::add);
    int size;
    do {
      size = graph.size();
      List<Triple> found = new ArrayList<>();
      graph.find().forEach(triple -> infer(graph, triple, found));
      found.forEach(graph::add);
    } while (graph.size() > size);
    // The rules pass through these, but they are not RDF.
    graph
        .find()
        .filterKeep(triple -> triple.getSubject().isLiteral() || !triple.getPredicate().isURI())
        .toList()
        .forEach(graph::delete);
    return graph;
  }

  private static void infer(Graph graph, Triple triple, List<Triple> found) {
    Node s = triple.getSubject();
    Node p = triple.getPredicate();
    Node o = triple.getObject();
    objects(graph, p, domain).forEach(c -> found.add(Triple.create(s, type, c)));
    objects(graph, p, range).forEach(c -> found.add(Triple.create(o, type, c)));
    objects(graph, p, subPropertyOf).forEach(q -> found.add(Triple.create(s, q, o)));
    if (p.equals(type)) {
      objects(graph, o, subClassOf).forEach(c -> found.add(Triple.create(s, type, c)));
      if (o.equals(RDFS.Nodes.Class) || o.equals(RDF.Nodes.Property)) {
        reflexive(s, o.equals(RDFS.Nodes.Class) ? subClassOf : subPropertyOf, found);
      }
    } else if (p.equals(subClassOf) || p.equals(subPropertyOf)) {
      objects(graph, o, p).forEach(up -> found.add(Triple.create(s, p, up)));
      reflexive(s, p, found);
      reflexive(o, p, found);
    } else if (p.equals(domain) || p.equals(range)) {
      reflexive(s, subPropertyOf, found);
      reflexive(o, subClassOf, found);
    }
  }

  private static void reflexive(Node term, Node predicate, List<Triple> found) {
    if (term.isURI()) {
      found.add(Triple.create(term, predicate, term));
    }
  }

  private static List<Node> objects(Graph graph, Node subject, Node predicate) {
    return graph.find(subject, predicate, Node.ANY).mapWith(Triple::getObject).toList();
  }
}
