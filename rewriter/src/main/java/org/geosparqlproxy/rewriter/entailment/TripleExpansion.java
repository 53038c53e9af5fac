package org.geosparqlproxy.rewriter.entailment;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_IsIRI;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.geosparqlproxy.rewriter.syntax.FreshVars;

/**
 * Turns one triple pattern into the ways in which a triple can be entailed. The result repeats
 * solutions and has variables of its own, which the caller must remove.
 */
final class TripleExpansion {
  /** The predicates whose triples can follow from more than a subproperty. */
  static final List<Node> INFERRED =
      List.of(
          RDF.Nodes.type,
          RDFS.Nodes.subClassOf,
          RDFS.Nodes.subPropertyOf,
          RDFS.Nodes.domain,
          RDFS.Nodes.range);

  private final Schema schema;
  private final FreshVars fresh;
  private final Set<Node> derivedPredicates;
  private final Tables tables = new Tables();
  private final StoredTriples stored;
  private final InferredTypes types;
  private final Ancestry classes;
  private final Ancestry properties;

  TripleExpansion(Schema schema, FreshVars fresh, Set<Node> derivedPredicates) {
    this.schema = schema;
    this.fresh = fresh;
    this.derivedPredicates = derivedPredicates;
    this.stored = new StoredTriples(tables, fresh, derivedPredicates);
    this.types = new InferredTypes(schema, tables, fresh, stored);
    this.classes = new Ancestry(schema.classes(), schema.isWalkable(), tables, fresh);
    this.properties = new Ancestry(schema.properties(), schema.isWalkable(), tables, fresh);
  }

  /** The topological predicates at or below the triple's own, which the rules will expand. */
  List<Triple> derived(Triple triple) {
    return schema.subPropertiesOf(triple.getPredicate()).stream()
        .filter(derivedPredicates::contains)
        .map(predicate -> Triple.create(triple.getSubject(), predicate, triple.getObject()))
        .toList();
  }

  /** Everything that matches the triple, less what {@link #derived} matches. */
  Op entailed(Triple triple, Scope scope) {
    Node subject = triple.getSubject();
    Node predicate = triple.getPredicate();
    Node object = triple.getObject();
    if (predicate.isVariable()) {
      return anyPredicate(subject, predicate, object, scope);
    }
    Set<Node> below = schema.subPropertiesOf(predicate);
    Set<Node> plain = new LinkedHashSet<>(below);
    plain.removeAll(derivedPredicates);
    if (below.contains(RDF.Nodes.type)) {
      plain.removeAll(schema.subPropertiesOf(RDF.Nodes.type));
    }
    List<Op> branches = new ArrayList<>(List.of(stored.withPredicate(subject, plain, object)));
    for (Node inferred : INFERRED) {
      if (below.contains(inferred)) {
        branches.add(inferred(subject, inferred, object, scope));
      }
    }
    Var any = fresh.next("any");
    if (below.contains(RDFS.Nodes.subClassOf)) {
      branches.add(
          itselfIfUsed(
              subject, object, schema.classes(), term -> Ops.triple(any, RDF.Nodes.type, term)));
    }
    if (below.contains(RDFS.Nodes.subPropertyOf)) {
      branches.add(
          itselfIfUsed(
              subject,
              object,
              schema.properties(),
              term -> Ops.triple(any, term, fresh.next("any"))));
    }
    return Ops.union(branches);
  }

  private Op anyPredicate(Node subject, Node predicate, Node object, Scope scope) {
    Direction direction =
        scope.knows(predicate) && !scope.knows(subject) && !scope.knows(object)
            ? Direction.DOWN
            : Direction.UP;
    Var direct = fresh.next("property");
    Op above = properties.between(direct, predicate, direction, scope);
    if (schema.properties().hasBlankNodes()) {
      above = Ops.filter(new E_IsIRI(new ExprVar(predicate)), above);
    }
    List<Op> branches = new ArrayList<>();
    branches.add(Ops.triple(subject, predicate, object));
    branches.add(direction.join(Ops.triple(subject, direct, object), above));
    for (Node inferred : INFERRED) {
      branches.add(
          Ops.join(
              tables.oneOf(predicate, schema.properties().above(inferred)),
              inferred(subject, inferred, object, scope)));
    }
    return Ops.union(branches);
  }

  private Op inferred(Node subject, Node predicate, Node object, Scope scope) {
    if (predicate.equals(RDF.Nodes.type)) {
      return types.match(subject, object, scope);
    }
    if (predicate.equals(RDFS.Nodes.domain) || predicate.equals(RDFS.Nodes.range)) {
      SchemaRelation relation =
          predicate.equals(RDFS.Nodes.domain) ? schema.domains() : schema.ranges();
      Edges edges = scope.defaultGraph() ? relation.external() : relation.all();
      return tables.pairs(subject, object, edges.subjects(), edges::objectsOf);
    }
    Ancestry ancestry = predicate.equals(RDFS.Nodes.subClassOf) ? classes : properties;
    Direction direction = scope.knows(subject) ? Direction.UP : Direction.DOWN;
    return Ops.union(
        ancestry.identity(subject, object), ancestry.between(subject, object, direction, scope));
  }

  /** A term that the query names and only the data uses is still below itself. */
  private Op itselfIfUsed(Node subject, Node object, Hierarchy hierarchy, Function<Node, Op> use) {
    Node term = subject.isVariable() ? object : subject;
    if (!term.isURI() || hierarchy.terms().contains(term)) {
      return Ops.NOTHING;
    }
    return Ops.filter(new E_Exists(use.apply(term)), itself(subject, object, term));
  }

  /** Matches if both nodes are the IRI. */
  Op itself(Node subject, Node object, Node iri) {
    return tables.pairs(subject, object, Set.of(iri), Set::of);
  }
}
