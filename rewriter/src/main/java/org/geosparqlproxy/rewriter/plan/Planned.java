package org.geosparqlproxy.rewriter.plan;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;

/** A plan, with what the planner knows of its variables whether or not they are fetched. */
record Planned(Plan plan, Set<Var> scope, Set<Var> certain) {
  static final Planned UNIT =
      new Planned(new Plan.Values(Set.of(), List.of(BindingFactory.empty())), Set.of(), Set.of());

  Planned with(Plan replacement) {
    return new Planned(replacement, scope, certain);
  }
}
