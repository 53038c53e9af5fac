package org.geosparqlproxy.rewriter.optimise;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.rewriter.pattern.Components;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.Pattern;
import org.geosparqlproxy.rewriter.pattern.Pattern.Extend;
import org.geosparqlproxy.rewriter.pattern.Pattern.Filter;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Patterns;
import org.geosparqlproxy.rewriter.pattern.StoreAbilities;
import org.geosparqlproxy.rewriter.pattern.Vars;

/** Moves a BIND that only the store can evaluate down to the part that the store answers. */
public final class SinkVendorCalls {
  private final StoreAbilities store;

  public SinkVendorCalls(StoreAbilities store) {
    this.store = store;
  }

  public Pattern apply(Pattern pattern) {
    return Patterns.rewrite(
        pattern,
        node ->
            node instanceof Extend extend
                    && Exprs.any(extend.value(), StoreAbilities::onlyStoreKnows)
                ? sink(extend, extend.input()).orElse(node)
                : node);
  }

  private Optional<Pattern> sink(Extend bind, Pattern into) {
    Set<Var> used = Vars.common(Exprs.vars(bind.value()), bind.input().vars());
    if (store.answers(into) && (into.equals(bind.input()) || into.certain().containsAll(used))) {
      return Optional.of(new Extend(into, bind.variable(), bind.value()));
    } else if (into instanceof Join join) {
      List<Pattern> pieces = Components.pieces(join.parts(), store::answers, Set.of());
      for (int i = 0; i < pieces.size(); i++) {
        Optional<Pattern> sunk = sink(bind, pieces.get(i));
        if (sunk.isPresent()) {
          pieces.set(i, sunk.get());
          return Optional.of(Patterns.join(pieces));
        }
      }
    } else if ((into instanceof Filter
            || into instanceof Extend
            || into instanceof LeftJoin
            || into instanceof Minus)
        && !Patterns.mentioned(into).contains(bind.variable())) {
      Pattern input = ((Pattern.Unary) into).input();
      return sink(bind, input).map(sunk -> Patterns.withInput((Pattern.Unary) into, sunk));
    }
    return Optional.empty();
  }
}
