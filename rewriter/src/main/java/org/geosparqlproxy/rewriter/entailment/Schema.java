package org.geosparqlproxy.rewriter.entailment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.geosparqlproxy.rules.vocabulary.Vocabularies;

/**
 * The subclass, subproperty, domain and range statements of a store and of the built-in
 * vocabularies. Immutable and safe to share. Cycles and blank nodes are allowed.
 */
public final class Schema {
  private static final List<Triple> VOCABULARIES = Vocabularies.triples();
  private static final Schema BUILT_IN = of(List.of());

  private final int size;
  private final Hierarchy classes;
  private final Hierarchy properties;
  private final SchemaRelation domains;
  private final SchemaRelation ranges;

  private final boolean walkable;

  private Schema(List<Triple> all, List<Triple> external, boolean walkable) {
    this.walkable = walkable;
    size = all.size();
    Edges subProperties = subPropertyEdges(all);
    domains = relation(RDFS.Nodes.domain, subProperties, all, external);
    ranges = relation(RDFS.Nodes.range, subProperties, all, external);
    classes =
        new Hierarchy(
            relation(RDFS.Nodes.subClassOf, subProperties, all, external),
            Stream.of(
                    domains.all().objects(),
                    ranges.all().objects(),
                    declared(RDFS.Nodes.Class, all))
                .flatMap(Collection::stream));
    properties =
        new Hierarchy(
            relation(RDFS.Nodes.subPropertyOf, subProperties, all, external),
            Stream.of(
                    domains.all().subjects(),
                    ranges.all().subjects(),
                    declared(RDF.Nodes.Property, all))
                .flatMap(Collection::stream));
  }

  /** The {@code geo:}, {@code sf:} and {@code gml:} vocabularies alone. */
  public static Schema builtIn() {
    return BUILT_IN;
  }

  /** The built-in vocabularies and the schema in a store's default graph. */
  public static Schema of(Collection<Triple> stored) {
    return of(stored, List.of());
  }

  /**
   * The built-in vocabularies and the schema in all graphs of a dataset. Triples that say nothing
   * about the schema are ignored. Both collections must come from one answer of the store, so that
   * their blank nodes agree.
   */
  public static Schema of(Collection<Triple> inDefaultGraph, Collection<Triple> inNamedGraphs) {
    Set<Triple> all = new LinkedHashSet<>(VOCABULARIES);
    all.addAll(inNamedGraphs);
    List<Triple> external = new ArrayList<>(all);
    external.removeAll(new HashSet<>(inDefaultGraph));
    all.addAll(inDefaultGraph);
    return new Schema(List.copyOf(all), external, true);
  }

  /** The same for a store that can't be trusted to follow the schema's triples itself. */
  public static Schema unwalkable(Collection<Triple> stored) {
    List<Triple> all = Stream.concat(VOCABULARIES.stream(), stored.stream()).distinct().toList();
    return new Schema(all, all, false);
  }

  boolean isWalkable() {
    return walkable;
  }

  /** The property and every IRI below it. */
  public Set<Node> subPropertiesOf(Node property) {
    return named(properties.below(property));
  }

  /** The predicates of schema triples: RDFS's four, and their subproperties in this schema. */
  public Set<Node> predicates() {
    Set<Node> predicates = new LinkedHashSet<>();
    Stream.of(classes.relation(), properties.relation(), domains, ranges)
        .forEach(relation -> predicates.addAll(relation.predicates()));
    return Collections.unmodifiableSet(predicates);
  }

  /** The number of triples that this schema was made from, the built-in ones included. */
  public int size() {
    return size;
  }

  Hierarchy classes() {
    return classes;
  }

  Hierarchy properties() {
    return properties;
  }

  SchemaRelation domains() {
    return domains;
  }

  SchemaRelation ranges() {
    return ranges;
  }

  static Set<Node> named(Collection<Node> nodes) {
    Set<Node> iris = new LinkedHashSet<>(nodes);
    iris.removeIf(node -> !node.isURI());
    return Collections.unmodifiableSet(iris);
  }

  /** A subproperty of rdfs:subPropertyOf states subproperties too, perhaps of itself. */
  private static Edges subPropertyEdges(List<Triple> triples) {
    Set<Node> predicates = Set.of(RDFS.Nodes.subPropertyOf);
    while (true) {
      Edges edges = new Edges(triples, predicates);
      Set<Node> found = edges.below(predicates);
      if (found.equals(predicates)) {
        return edges;
      }
      predicates = found;
    }
  }

  private static SchemaRelation relation(
      Node property, Edges subProperties, List<Triple> all, List<Triple> external) {
    Set<Node> predicates = named(subProperties.below(List.of(property)));
    return new SchemaRelation(
        predicates, new Edges(all, predicates), new Edges(external, predicates));
  }

  private static Set<Node> declared(Node type, List<Triple> triples) {
    return new Edges(triples, Set.of(RDF.Nodes.type)).subjectsOf(type);
  }
}
