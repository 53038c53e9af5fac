package org.geosparqlproxy.rewriter.entailment;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** The classes under rdfs:subClassOf, or the properties under rdfs:subPropertyOf. */
final class Hierarchy {
  /** The most pairs of a term and an ancestor that a query should spell out. */
  private static final int LARGE = 2_000;

  private final SchemaRelation relation;
  private final Set<Node> terms = new LinkedHashSet<>();
  private final boolean hasBlankNodes;
  private final boolean hasBlankChains;
  private final boolean large;

  /** A hierarchy of the relation's own terms and some others, which may stand alone. */
  Hierarchy(SchemaRelation relation, Stream<Node> otherTerms) {
    this.relation = relation;
    Edges edges = relation.all();
    terms.addAll(edges.subjects());
    terms.addAll(edges.objects());
    hasBlankNodes = terms.stream().anyMatch(Node::isBlank);
    hasBlankChains = terms.stream().anyMatch(term -> term.isBlank() && hasBlankParent(term));
    otherTerms.forEach(terms::add);
    terms.removeIf(term -> !term.isURI());
    large = hasMorePairsThan(LARGE, edges);
  }

  SchemaRelation relation() {
    return relation;
  }

  /** The IRIs that the schema knows as terms of this hierarchy. */
  Set<Node> terms() {
    return Collections.unmodifiableSet(terms);
  }

  /** The term and its ancestors, blank ones too. */
  Set<Node> above(Node term) {
    return relation.all().above(List.of(term));
  }

  /** The term and its descendants, blank ones too. */
  Set<Node> below(Node term) {
    return relation.all().below(List.of(term));
  }

  boolean hasBlankNodes() {
    return hasBlankNodes;
  }

  /** Whether one blank node is directly below another. */
  boolean hasBlankChains() {
    return hasBlankChains;
  }

  boolean hasBlankParent(Node term) {
    return relation.all().objectsOf(term).stream().anyMatch(Node::isBlank);
  }

  boolean hasBlankChild(Node term) {
    return relation.all().subjectsOf(term).stream().anyMatch(Node::isBlank);
  }

  boolean isLarge() {
    return large;
  }

  boolean isMostlyInDefaultGraph() {
    return 2 * relation.external().subjects().size() < relation.all().subjects().size();
  }

  private static boolean hasMorePairsThan(int limit, Edges edges) {
    int pairs = 0;
    for (Node term : edges.subjects()) {
      pairs += edges.above(List.of(term)).size() - 1;
      if (pairs > limit) {
        return true;
      }
    }
    return false;
  }
}
