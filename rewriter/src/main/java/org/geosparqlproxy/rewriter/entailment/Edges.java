package org.geosparqlproxy.rewriter.entailment;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** A directed graph from the subjects of some triples to their objects. It may have cycles. */
final class Edges {
  private final Map<Node, Set<Node>> objects = new LinkedHashMap<>();
  private final Map<Node, Set<Node>> subjects = new LinkedHashMap<>();

  /** The edges of those triples that have one of the predicates, and no literal as the object. */
  Edges(Collection<Triple> triples, Set<Node> predicates) {
    for (Triple triple : triples) {
      Node subject = triple.getSubject();
      Node object = triple.getObject();
      if (predicates.contains(triple.getPredicate()) && (object.isURI() || object.isBlank())) {
        objects.computeIfAbsent(subject, key -> new LinkedHashSet<>()).add(object);
        subjects.computeIfAbsent(object, key -> new LinkedHashSet<>()).add(subject);
      }
    }
  }

  Set<Node> subjects() {
    return objects.keySet();
  }

  Set<Node> objects() {
    return subjects.keySet();
  }

  Set<Node> objectsOf(Node subject) {
    return objects.getOrDefault(subject, Set.of());
  }

  Set<Node> subjectsOf(Node object) {
    return subjects.getOrDefault(object, Set.of());
  }

  /** The starts and everything that they lead to. */
  Set<Node> above(Collection<Node> starts) {
    return reach(starts, objects);
  }

  /** The ends and everything that leads to them. */
  Set<Node> below(Collection<Node> ends) {
    return reach(ends, subjects);
  }

  private static Set<Node> reach(Collection<Node> starts, Map<Node, Set<Node>> next) {
    Set<Node> seen = new LinkedHashSet<>(starts);
    Deque<Node> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (Node node : next.getOrDefault(open.remove(), Set.of())) {
        if (seen.add(node)) {
          open.add(node);
        }
      }
    }
    return seen;
  }
}
