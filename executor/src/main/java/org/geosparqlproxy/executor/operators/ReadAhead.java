package org.geosparqlproxy.executor.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.rows.Batches;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads the start of streams to learn whether they are small, without reading them twice. */
final class ReadAhead {
  /** No real batch is empty. */
  private static final List<Binding> END = List.of();

  private static final int PREFETCH = 8;

  private ReadAhead() {}

  /** Passes on the input as a table if it has at most so many rows, and as a stream if not. */
  static Flux<List<Binding>> upTo(
      int most, Input input, Holding holding, Function<Input, Flux<List<Binding>>> then) {
    if (input.table() != null) {
      return then.apply(input);
    }
    List<Binding> head = new ArrayList<>();
    return input
        .rows()
        .concatWith(Mono.just(END))
        .skipWhile(
            batch -> {
              batch.forEach(holding::add);
              head.addAll(batch);
              return !batch.isEmpty() && head.size() <= most;
            })
        .switchOnFirst(
            (first, rest) -> {
              List<Binding> last = first.get();
              if (last == null) {
                return rest;
              }
              return then.apply(last.isEmpty() ? Input.of(head) : continued(head, rest.skip(1)));
            });
  }

  /** Reads two streams in step until one ends, and passes that one on as a table. */
  static Flux<List<Binding>> untilOneEnds(
      Input left,
      Input right,
      Holding holding,
      BiFunction<Input, Input, Flux<List<Binding>>> then) {
    List<Binding> leftHead = new ArrayList<>();
    List<Binding> rightHead = new ArrayList<>();
    return Flux.zip(both -> new Step(both[0], both[1]), PREFETCH, padded(left), padded(right))
        .takeUntil(step -> step.left().isEmpty() && step.right().isEmpty())
        .skipWhile(
            step -> {
              step.left().forEach(holding::add);
              step.right().forEach(holding::add);
              leftHead.addAll(step.left());
              rightHead.addAll(step.right());
              return !step.left().isEmpty() && !step.right().isEmpty();
            })
        .switchOnFirst(
            (first, rest) -> {
              Step last = first.get();
              if (last == null) {
                return rest.map(Step::left);
              }
              return then.apply(
                  last.left().isEmpty()
                      ? Input.of(leftHead)
                      : continued(leftHead, rest.skip(1).map(Step::left)),
                  last.right().isEmpty()
                      ? Input.of(rightHead)
                      : continued(rightHead, rest.skip(1).map(Step::right)));
            });
  }

  private record Step(List<Binding> left, List<Binding> right) {
    @SuppressWarnings("unchecked") // the zip that takes a prefetch gives an array of objects
    Step(Object left, Object right) {
      this((List<Binding>) left, (List<Binding>) right);
    }
  }

  private static Flux<List<Binding>> padded(Input input) {
    return input.rows().concatWith(Mono.just(END).repeat());
  }

  private static Input continued(List<Binding> head, Flux<List<Binding>> rest) {
    // Subscribed to first, so that cancelling reaches the source at once.
    return Input.streaming(Flux.merge(1, rest.filter(batch -> !batch.isEmpty()), Batches.of(head)));
  }
}
