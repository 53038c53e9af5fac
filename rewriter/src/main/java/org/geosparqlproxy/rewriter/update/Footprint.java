package org.geosparqlproxy.rewriter.update;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.modify.request.UpdateData;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.update.Update;

/** The predicates of the triples that something may read or write. When in doubt, all of them. */
public final class Footprint {
  /** No predicate. */
  public static final Footprint NOTHING = new Footprint(Set.of(), false);

  /** Every predicate. */
  public static final Footprint EVERYTHING = new Footprint(Set.of(), true);

  private final Set<Node> predicates;
  private final boolean everything;

  private Footprint(Set<Node> predicates, boolean everything) {
    this.predicates = predicates;
    this.everything = everything;
  }

  /** These predicates, or all if one of them is a variable. */
  public static Footprint of(Collection<Node> predicates) {
    return predicates.stream().anyMatch(Node::isVariable)
        ? EVERYTHING
        : new Footprint(new HashSet<>(predicates), false);
  }

  /** What an operation may delete or insert. */
  public static Footprint writtenBy(Update operation) {
    if (operation instanceof UpdateData data) {
      return ofQuads(data.getQuads());
    } else if (operation instanceof UpdateDeleteWhere delete) {
      return ofQuads(delete.getQuads());
    } else if (operation instanceof UpdateModify modify) {
      return ofQuads(modify.getDeleteQuads()).and(ofQuads(modify.getInsertQuads()));
    }
    return EVERYTHING;
  }

  /** What the answer of a query depends on, if no rule or entailment applies to it. */
  public static Footprint readBy(Query query) {
    PatternReads reads = PatternReads.of(Algebra.compile(query));
    return reads.dependsOnAnyTriple() ? EVERYTHING : of(reads.predicates());
  }

  /** The predicates of both. */
  public Footprint and(Footprint other) {
    if (everything || other.everything) {
      return EVERYTHING;
    }
    return predicates.containsAll(other.predicates)
        ? this
        : of(Stream.concat(predicates.stream(), other.predicates.stream()).toList());
  }

  /** Whether one triple could belong to both. */
  public boolean overlaps(Footprint other) {
    if (isEmpty() || other.isEmpty()) {
      return false;
    }
    return everything || other.everything || !Collections.disjoint(predicates, other.predicates);
  }

  /** Whether it has no predicate. */
  public boolean isEmpty() {
    return !everything && predicates.isEmpty();
  }

  private static Footprint ofQuads(List<Quad> quads) {
    return of(quads.stream().map(Quad::getPredicate).toList());
  }
}
