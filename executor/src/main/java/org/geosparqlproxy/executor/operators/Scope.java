package org.geosparqlproxy.executor.operators;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.geosparqlproxy.executor.rows.Keys;
import org.geosparqlproxy.executor.rows.RowTable;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * What an operator is told by those above it.
 *
 * @param readAgain whether it may be run many times, so that its requests must be kept
 * @param outer the row that an EXISTS is testing
 * @param shared the tables that are computed once for that row
 */
record Scope(
    @Nullable Keys keys, boolean readAgain, Binding outer, Map<Plan, Mono<RowTable>> shared) {
  static final Scope TOP = new Scope(null, false, BindingFactory.empty(), Map.of());

  Scope with(@Nullable Keys advice) {
    return new Scope(advice, readAgain, outer, shared);
  }

  Scope withoutKeys() {
    return with(null);
  }

  /** A variable that the plan does not give out is not the one that the keys mean. */
  Scope narrowedTo(Plan plan) {
    return keys == null || plan.vars().contains(keys.variable()) ? this : withoutKeys();
  }

  static Scope repeated(@Nullable Keys keys, Binding outer) {
    return new Scope(keys, true, outer, Collections.synchronizedMap(new IdentityHashMap<>()));
  }
}
