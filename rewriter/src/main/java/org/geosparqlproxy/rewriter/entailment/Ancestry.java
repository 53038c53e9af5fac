package org.geosparqlproxy.rewriter.entailment;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.Path;
import org.geosparqlproxy.rewriter.pattern.Paths;
import org.geosparqlproxy.rewriter.syntax.FreshVars;
import org.geosparqlproxy.rewriter.syntax.RejectedException;

/**
 * Patterns for "this term is below that one" in a hierarchy.
 *
 * <p>Pairs of IRIs are listed in a table. A blank node cannot be listed, so the store walks to it
 * along its own triples. It also walks a hierarchy that is too large to list; the table then holds
 * only the shortcuts over statements that the store's graph lacks. Either way, every pair is an
 * optional walk, an optional row of the table, and another optional walk.
 */
final class Ancestry {
  private final Hierarchy hierarchy;
  private final Tables tables;
  private final FreshVars fresh;

  private final boolean walkable;

  Ancestry(Hierarchy hierarchy, boolean walkable, Tables tables, FreshVars fresh) {
    this.walkable = walkable;
    this.hierarchy = hierarchy;
    this.tables = tables;
    this.fresh = fresh;
  }

  /** Matches every pair with one step or more between them, and perhaps a term with itself. */
  Op between(Node lower, Node upper, Direction direction, Scope scope) {
    boolean large = lower.isVariable() && upper.isVariable() && hierarchy.isLarge();
    return large && canWalk(scope)
        ? walked(lower, upper, direction)
        : Ops.union(
            listed(lower, upper, term -> true, term -> true, Pairs.STRICT),
            withBlankNode(lower, upper, direction));
  }

  /** Whether the store has enough of the hierarchy at hand for {@link #walked} to be short. */
  boolean canWalk(Scope scope) {
    return scope.defaultGraph() && hierarchy.isMostlyInDefaultGraph();
  }

  /** As {@link #between}, in the default graph, leaving as much as possible to the store. */
  Op walked(Node lower, Node upper, Direction direction) {
    Path walk = new P_OneOrMore1(Paths.anyOf(hierarchy.relation().predicates()));
    Var from = fresh.next("from");
    Var to = fresh.next("to");
    Op climb = Ops.path(lower, walk, from);
    List<Op> branches = new ArrayList<>();
    branches.add(Ops.path(lower, walk, upper));
    branches.add(shortcuts(lower, upper, term -> true));
    branches.add(direction.join(climb, shortcuts(from, upper, term -> true)));
    if (upper.isVariable()) {
      Op finish = Ops.path(to, walk, upper);
      branches.add(direction.join(shortcuts(lower, to, hierarchy::hasBlankParent), finish));
      branches.add(direction.join(climb, shortcuts(from, to, hierarchy::hasBlankParent), finish));
    }
    return Ops.union(branches);
  }

  /** Matches at least the pairs of {@link #between} that have a blank node at either end. */
  Op withBlankNode(Node lower, Node upper, Direction direction) {
    if (!hierarchy.hasBlankNodes()) {
      return Ops.NOTHING;
    } else if (!walkable && upper.isVariable()) {
      throw new RejectedException(
          RejectedException.Kind.UNSUPPORTED,
          "The schema has blank nodes, which this store can't be trusted to follow; name the class or property instead of a variable, or use entailment=none");
    }
    Path step = Paths.anyOf(hierarchy.relation().predicates());
    Path walk = hierarchy.hasBlankChains() ? new P_OneOrMore1(step) : step;
    Var from = fresh.next("from");
    Var to = fresh.next("to");
    Op climb = Ops.path(lower, walk, from);
    Op finish = Ops.path(to, walk, upper);
    Predicate<Node> afterBlank = hierarchy::hasBlankChild;
    Predicate<Node> beforeBlank = hierarchy::hasBlankParent;
    List<Op> branches = new ArrayList<>();
    if (lower.isVariable()) {
      branches.add(
          direction.join(climb, listed(from, upper, afterBlank, term -> true, Pairs.REFLEXIVE)));
    }
    if (upper.isVariable()) {
      branches.add(
          direction.join(listed(lower, to, term -> true, beforeBlank, Pairs.REFLEXIVE), finish));
    }
    if (lower.isVariable() && upper.isVariable()) {
      branches.add(
          direction.join(
              climb, listed(from, to, afterBlank, beforeBlank, Pairs.REFLEXIVE), finish));
      branches.add(hierarchy.hasBlankChains() ? Ops.path(lower, walk, upper) : Ops.NOTHING);
    }
    return Ops.union(branches);
  }

  /** Matches each IRI of the hierarchy with itself. */
  Op identity(Node lower, Node upper) {
    return tables.pairs(lower, upper, hierarchy.terms(), Set::of);
  }

  private enum Pairs {
    STRICT,
    REFLEXIVE
  }

  private Op listed(
      Node lower, Node upper, Predicate<Node> lowers, Predicate<Node> uppers, Pairs pairs) {
    boolean reflexive = pairs == Pairs.REFLEXIVE;
    if (lower.isVariable() && !upper.isVariable()) {
      return tables.oneOf(
          lower,
          those(hierarchy.below(upper), lowers.and(term -> reflexive || !term.equals(upper))));
    }
    return tables.pairs(
        lower,
        upper,
        those(hierarchy.terms(), lowers),
        key -> those(hierarchy.above(key), uppers.and(term -> reflexive || !term.equals(key))));
  }

  /** The pairs whose first step is one that the default graph lacks. */
  private Op shortcuts(Node lower, Node upper, Predicate<Node> uppers) {
    Edges external = hierarchy.relation().external();
    return tables.pairs(
        lower,
        upper,
        external.subjects(),
        key -> those(hierarchy.relation().all().above(external.objectsOf(key)), uppers));
  }

  private static Set<Node> those(Set<Node> terms, Predicate<Node> wanted) {
    Set<Node> kept = new LinkedHashSet<>(terms);
    kept.removeIf(wanted.negate());
    return kept;
  }
}
