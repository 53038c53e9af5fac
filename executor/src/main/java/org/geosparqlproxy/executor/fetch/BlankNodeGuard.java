package org.geosparqlproxy.executor.fetch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.budget.LimitException;
import org.geosparqlproxy.executor.rows.Batches;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/**
 * A blank node's label means nothing outside its response. A query is therefore right as long as at
 * most one of its responses holds blank nodes, and must otherwise start again with a single
 * request. The guard sees which it is, and holds back the first rows until it knows.
 */
public final class BlankNodeGuard {
  private static final long MOST_HELD_BYTES = 8L << 20;

  /** The query must start again, with all its requests in one. */
  public static final class Clash extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Clash() {
      super(null, null, false, false);
    }
  }

  private final Set<Plan.Fetch> unfinished = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Plan.Fetch> streaming = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Binding> held = new ArrayList<>();
  private @Nullable Object responseWithBlankNodes;
  private boolean released;

  BlankNodeGuard(List<Plan.Fetch> fetches) {
    unfinished.addAll(fetches);
  }

  /** Notes that the request is answered by one response, which it stands for itself. */
  synchronized void streams(Plan.Fetch fetch) {
    streaming.add(fetch);
  }

  synchronized void finished(Plan.Fetch fetch) {
    unfinished.remove(fetch);
  }

  void inspect(List<Binding> batch, Set<Var> columns, Object response) {
    for (Var column : columns) {
      for (Binding row : batch) {
        Node term = row.get(column);
        if (term != null && term.isBlank()) {
          sawBlankNode(response);
          return;
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // two responses to one query are still two
  synchronized void sawBlankNode(Object response) {
    if (responseWithBlankNodes == null) {
      responseWithBlankNodes = response;
    } else if (responseWithBlankNodes != response) {
      throw released
          ? new LimitException(
              LimitException.Kind.BLANK_NODES,
              "Two of the store's answers held blank nodes, which can't be compared, after rows had been sent;"
                  + " add ORDER BY, or leave the variables that are blank nodes out of the query")
          : new Clash();
    }
  }

  /** The query's rows, none of which is passed on while a {@link Clash} may still come. */
  public Flux<List<Binding>> holdBack(Flux<List<Binding>> batches, Holding holding) {
    return batches
        .concatMap(batch -> Batches.of(admit(batch, holding)), 0)
        .concatWith(Flux.defer(() -> Batches.of(held)));
  }

  private synchronized List<Binding> admit(List<Binding> batch, Holding holding) {
    if (held.isEmpty() && (released || isSettled())) {
      released = true;
      return batch;
    }
    held.addAll(batch);
    if (!isSettled()) {
      batch.forEach(holding::add);
      if (holding.bytes() < MOST_HELD_BYTES) {
        return List.of();
      } else if (responseWithBlankNodes != null) {
        throw new Clash();
      }
    }
    released = true;
    List<Binding> all = List.copyOf(held);
    held.clear();
    holding.close();
    return all;
  }

  private boolean isSettled() {
    return unfinished.isEmpty()
        || (unfinished.size() == 1
            && streaming.containsAll(unfinished)
            && (responseWithBlankNodes == null
                || (responseWithBlankNodes instanceof Plan.Fetch fetch
                    && unfinished.contains(fetch))));
  }
}
