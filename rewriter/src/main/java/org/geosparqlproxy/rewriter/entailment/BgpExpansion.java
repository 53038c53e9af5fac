package org.geosparqlproxy.rewriter.entailment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;
import org.geosparqlproxy.rewriter.pattern.Vars;

/**
 * Expands a basic graph pattern so that each solution comes once.
 *
 * <p>The solutions of such a pattern are a set, so one DISTINCT may cover several triples. Each
 * connected part gets one, with its selective triples inside and first: a store that joins from
 * left to right then tries the alternatives for a few subjects only. The triples that follow the
 * last expanded one stay outside, where the planner can see them.
 */
final class BgpExpansion {
  private final TripleExpansion expansion;

  BgpExpansion(TripleExpansion expansion) {
    this.expansion = expansion;
  }

  /** The expanded pattern, or nothing if entailment adds no solution to it. */
  Optional<Op> apply(List<Triple> triples, Scope scope) {
    List<Triple> open = new ArrayList<>();
    List<Triple> relations = new ArrayList<>();
    triples.forEach(t -> (expansion.derived(t).isEmpty() ? open : relations).add(t));

    List<Op> blocks = new ArrayList<>();
    List<Triple> unchanged = new ArrayList<>();
    while (!open.isEmpty()) {
      takeConnectedPart(open, scope, blocks, unchanged);
    }
    List<Relation> widened = new ArrayList<>();
    for (Triple triple : relations) {
      List<Op> branches = branches(triple, scope);
      if (branches.size() == 1 && isJust(triple, branches.get(0))) {
        unchanged.add(triple);
      } else {
        widened.add(new Relation(triple, branches));
      }
    }
    if (blocks.isEmpty() && widened.isEmpty()) {
      return Optional.empty();
    }
    blocks.add(Ops.triples(unchanged));
    return Optional.of(
        widened.isEmpty() ? Ops.join(blocks) : withRelations(blocks, widened, triples, scope));
  }

  /** A triple that the rules can derive under another predicate, and the ways to match it. */
  private record Relation(Triple triple, List<Op> branches) {}

  private List<Op> branches(Triple triple, Scope scope) {
    List<Op> branches = new ArrayList<>();
    expansion.derived(triple).forEach(derived -> branches.add(Ops.triples(List.of(derived))));
    branches.add(expansion.entailed(triple, scope));
    branches.removeIf(Ops::isNothing);
    return branches;
  }

  /**
   * The first relation's branches each get the rest of the pattern beside them, which lets the
   * planner restrict the relation's ends. Doing so for all would grow exponentially.
   */
  private static Op withRelations(
      List<Op> blocks, List<Relation> relations, List<Triple> triples, Scope scope) {
    List<Op> rest = new ArrayList<>(blocks);
    for (Relation later : relations.subList(1, relations.size())) {
      rest.add(once(Vars.of(later.triple()), Ops.union(later.branches()), scope));
    }
    Set<Var> variables = new LinkedHashSet<>();
    triples.forEach(triple -> variables.addAll(Vars.of(triple)));
    List<Op> branches =
        relations.get(0).branches().stream().map(way -> Ops.join(Ops.join(rest), way)).toList();
    return once(variables, Ops.union(branches), scope);
  }

  /** Moves one connected part of the open triples to the blocks and the unchanged triples. */
  private void takeConnectedPart(
      List<Triple> open, Scope outer, List<Op> blocks, List<Triple> unchanged) {
    Set<Var> seen = new LinkedHashSet<>();
    Set<Var> inBlock = Set.of();
    Op block = OpTable.unit();
    boolean expanded = false;
    List<Triple> pending = new ArrayList<>();
    List<Triple> candidates = open;
    while (!candidates.isEmpty()) {
      Scope scope = outer.binding(seen);
      Triple next = Collections.max(candidates, Comparator.comparing(t -> selectivity(t, scope)));
      open.remove(next);
      seen.addAll(Vars.of(next));
      Op ways = expansion.entailed(next, scope);
      if (isJust(next, ways)) {
        pending.add(next);
      } else {
        block = Ops.join(block, Ops.triples(pending), ways);
        inBlock = new LinkedHashSet<>(seen);
        expanded = true;
        pending.clear();
      }
      candidates = open.stream().filter(t -> !Collections.disjoint(seen, Vars.of(t))).toList();
    }
    if (expanded) {
      blocks.add(once(inBlock, block, outer));
    }
    unchanged.addAll(pending);
  }

  /** A guess, higher for fewer matches. A class has more members than other objects have. */
  private static int selectivity(Triple triple, Scope scope) {
    int object = triple.getPredicate().equals(RDF.Nodes.type) ? 2 : 4;
    return (scope.knows(triple.getSubject()) ? 8 : 0)
        + (scope.knows(triple.getObject()) ? object : 0)
        + (scope.knows(triple.getPredicate()) ? 1 : 0);
  }

  private static Op once(Set<Var> variables, Op op, Scope scope) {
    return scope.existenceOnly() ? op : Ops.once(variables, op);
  }

  private static boolean isJust(Triple triple, Op op) {
    return op instanceof OpBGP bgp && bgp.getPattern().getList().equals(List.of(triple));
  }
}
