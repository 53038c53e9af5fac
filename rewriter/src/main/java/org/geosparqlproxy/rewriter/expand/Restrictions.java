package org.geosparqlproxy.rewriter.expand;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.rewriter.pattern.Components;
import org.geosparqlproxy.rewriter.pattern.Correlation;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Distinct;
import org.geosparqlproxy.rewriter.pattern.Pattern.Edge;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.Group;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Pattern.Project;
import org.geosparqlproxy.rewriter.pattern.Pattern.Service;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.StoreAbilities;
import org.geosparqlproxy.rewriter.pattern.Vars;

/**
 * For some variables, a pattern that the store can answer and that holds every value of the
 * variable that matters to the query. It lets {@code ?city a w:City} keep the store from sending
 * the geometries of everything else.
 *
 * @param substituted the variables that an EXISTS around this place gives values to
 */
record Restrictions(Map<Var, Pattern> byVariable, Set<Var> substituted) {
  static final Restrictions NONE = new Restrictions(Map.of(), Set.of());

  Restrictions substituting(Set<Var> more) {
    return new Restrictions(byVariable, Vars.union(substituted, more));
  }

  /** A pattern that binds just this node, once to each value; the unit if nothing is known. */
  Pattern on(Node node) {
    return byVariable.getOrDefault(node, Patterns.UNIT);
  }

  Restrictions only(Collection<Var> variables) {
    Map<Var, Pattern> kept = new HashMap<>(byVariable);
    kept.keySet().retainAll(variables);
    return new Restrictions(kept, substituted);
  }

  /** These, overridden by what holds for every row of the pattern. */
  Restrictions and(Pattern pattern, StoreAbilities store) {
    Map<Var, Pattern> all = new HashMap<>(byVariable);
    List<Pattern> facts =
        facts(pattern, store).stream()
            .filter(fact -> Correlation.isJoinable(fact, substituted))
            .toList();
    for (Pattern component : Components.connected(facts, Set.of())) {
      component.certain().forEach(variable -> all.put(variable, restriction(variable, component)));
    }
    return new Restrictions(all, substituted);
  }

  private static Pattern restriction(Var variable, Pattern component) {
    Map<Boolean, List<Pattern>> anchors =
        Patterns.parts(component).stream()
            .collect(Collectors.partitioningBy(part -> isAnchor(part, variable)));
    List<Pattern> own = anchors.getOrDefault(true, List.of());
    // Open triples such as labels rarely narrow anything, and would split one layer into several.
    boolean restIsOpen =
        anchors.getOrDefault(false, List.of()).stream().allMatch(Restrictions::isOpen);
    return !own.isEmpty() && restIsOpen
        ? Patterns.join(own)
        : Patterns.distinct(component, List.of(variable));
  }

  private static boolean isOpen(Pattern part) {
    return part instanceof Edge edge
        && edge.triple().getSubject().isVariable()
        && edge.triple().getObject().isVariable();
  }

  /** Whether the pattern binds just this variable, and once to each value. */
  static boolean isAnchor(Pattern pattern, Var variable) {
    if (pattern instanceof Filter filter) {
      return isAnchor(filter.input(), variable);
    } else if (pattern instanceof Project project) {
      return project.vars().equals(Set.of(variable)) && isAnchor(project.input(), variable);
    } else if (pattern instanceof Join join) {
      return !join.parts().isEmpty()
          && join.parts().stream().allMatch(part -> isAnchor(part, variable));
    }
    boolean once =
        pattern instanceof Distinct || (pattern instanceof Edge edge && edge.triple().isTriple());
    return once && pattern.vars().equals(Set.of(variable)) && pattern.certain().contains(variable);
  }

  /** Patterns for the store that each row of the given one matches. */
  private static List<Pattern> facts(Pattern pattern, StoreAbilities store) {
    if (pattern instanceof Join join) {
      return join.parts().stream().flatMap(part -> facts(part, store).stream()).toList();
    } else if (pattern instanceof LeftJoin
        || pattern instanceof Minus
        || (pattern instanceof Extend extend && !extend.value().isConstant())) {
      return facts(((Pattern.Unary) pattern).input(), store);
    } else if (store.answers(pattern)) {
      return isRepeatable(pattern) ? List.of(pattern) : List.of();
    } else if (pattern instanceof Filter filter) {
      List<Expr> plain = filter.conditions().stream().filter(store::filters).toList();
      boolean whole = store.answers(filter.input()) && !Components.isCrossProduct(filter.input());
      return facts(whole ? Patterns.filter(filter.input(), plain) : filter.input(), store);
    }
    return List.of();
  }

  /** Whether the store gives the same rows each time that it is asked. */
  private static boolean isRepeatable(Pattern pattern) {
    return Patterns.nodes(pattern).stream()
        .noneMatch(
            node -> node instanceof Slice || node instanceof Service || node instanceof Group);
  }
}
