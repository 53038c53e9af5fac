package org.geosparqlproxy.executor.update;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.modify.request.UpdateWithUsing;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateRequest;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import org.geosparqlproxy.rewriter.syntax.RejectedException.Kind;
import org.geosparqlproxy.rewriter.syntax.SparqlParser;
import org.geosparqlproxy.rewriter.update.Footprint;
import org.geosparqlproxy.rewriter.update.GroundUpdate;
import org.geosparqlproxy.rewriter.update.PatternUpdate;
import org.geosparqlproxy.rewriter.update.UpdateText;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Runs an update request as one request to the store.
 *
 * <p>An operation whose pattern needs the proxy is solved first, and replaced by the triples that
 * it deletes and inserts. All reading and every refusal come before the one write. The reads and
 * the write are not one transaction.
 */
public final class Updates {
  private final Backend backend;
  private final SparqlParser parser;
  private final Solver solver;
  private final long maxBytes;

  /** {@code maxBytes} limits the text that the proxy builds from solutions. */
  public Updates(Backend backend, SparqlParser parser, Solver solver, long maxBytes) {
    this.backend = backend;
    this.parser = parser;
    this.solver = solver;
    this.maxBytes = maxBytes;
  }

  /**
   * Parses the request on the subscribing thread, and completes when the store has applied it. A
   * {@link RejectedException} means that nothing was changed.
   */
  public Mono<Void> run(String text, Call call) {
    return Mono.fromSupplier(() -> parser.update(text))
        .flatMap(request -> textForStore(text, request, call))
        .flatMap(update -> backend.update(update, call));
  }

  /** An operation, and its parts if the proxy must solve it. */
  private record Step(Update operation, @Nullable PatternUpdate toSolve) {}

  /** Empty if there is nothing to change. */
  private Mono<String> textForStore(String text, UpdateRequest request, Call call) {
    String base = request.explicitlySetBaseURI() ? request.getBaseURI() : null;
    List<Mono<Step>> steps = new ArrayList<>();
    Footprint written = Footprint.NOTHING;
    for (Update operation : request) {
      checkDataset(operation, call);
      Footprint before = written;
      int number = steps.size() + 1;
      steps.add(Mono.defer(() -> step(operation, base, before, number)));
      written = written.and(Footprint.writtenBy(operation));
    }
    return Flux.concat(steps)
        .collectList()
        .flatMap(
            all ->
                all.stream().allMatch(step -> step.toSolve() == null)
                    ? Mono.just(parser.withPrefixes(text))
                    : solveAll(all)
                        .filter(operations -> !operations.isEmpty())
                        .map(operations -> UpdateText.of(operations, base)));
  }

  private Mono<Step> step(Update operation, @Nullable String base, Footprint before, int number) {
    PatternUpdate parts = PatternUpdate.of(operation, base).orElse(null);
    if (parts == null) {
      return Mono.just(new Step(operation, null));
    }
    return solver
        .needsProxy(parts.select())
        .flatMap(
            needed -> {
              if (needed) {
                parts.checkSolvable();
              }
              Step step = new Step(operation, needed ? parts : null);
              return before.isEmpty()
                  ? Mono.just(step)
                  : Mono.zip(
                          needed ? dataRead(parts.select()) : Mono.just(Footprint.NOTHING),
                          schemaRead(parts.select()),
                          Footprint::and)
                      .flatMap(
                          read ->
                              read.overlaps(before)
                                  ? Mono.error(dependsOnEarlier(number))
                                  : Mono.just(step));
            });
  }

  private Mono<Footprint> dataRead(Query select) {
    return solver.expand(select).map(Footprint::readBy).defaultIfEmpty(Footprint.EVERYTHING);
  }

  /** Even a pattern that the store can answer now may need entailment under a changed schema. */
  private Mono<Footprint> schemaRead(Query select) {
    return solver
        .schema(select)
        .filter(schema -> !Footprint.readBy(select).isEmpty())
        .map(schema -> Footprint.of(schema.predicates()))
        .defaultIfEmpty(Footprint.NOTHING);
  }

  private Mono<List<Update>> solveAll(List<Step> steps) {
    AtomicLong bytes = new AtomicLong();
    return backend
        .dialect()
        .flatMapMany(
            dialect -> Flux.fromIterable(steps).concatMap(step -> solve(step, dialect, bytes)))
        .collectList();
  }

  private Flux<Update> solve(Step step, Dialect dialect, AtomicLong bytes) {
    PatternUpdate parts = step.toSolve();
    if (parts == null) {
      return Flux.just(step.operation());
    }
    return solver
        .solve(parts.select())
        .concatMapIterable(rows -> rows, 1)
        .collect(
            () -> new GroundUpdate(parts, dialect.has(Dialect.Trait.ALTERS_WKT)),
            (ground, solution) -> {
              ground.add(solution);
              if (bytes.get() + ground.bytes() > maxBytes) {
                throw tooLarge();
              }
            })
        .doOnNext(ground -> bytes.addAndGet(ground.bytes()))
        .flatMapIterable(GroundUpdate::operations);
  }

  /** SPARQL 1.1 Protocol, 2.2.3. The store would not notice once the operation is replaced. */
  private static void checkDataset(Update operation, Call call) {
    if (call.hasDataset()
        && operation instanceof UpdateWithUsing using
        && (using.getWithIRI() != null
            || !using.getUsing().isEmpty()
            || !using.getUsingNamed().isEmpty())) {
      throw new RejectedException(
          Kind.BAD_ARGUMENT,
          "An update with WITH or USING cannot also have using-graph-uri or using-named-graph-uri;"
              + " name the graphs in one way only");
    }
  }

  private static RejectedException dependsOnEarlier(int number) {
    return new RejectedException(
        Kind.UNSUPPORTED,
        ("Nothing was changed: the proxy must read the pattern of operation %d before it writes,"
                + " but an earlier operation may change what that pattern matches. Send the"
                + " operations as separate requests")
            .formatted(number));
  }

  private RejectedException tooLarge() {
    return new RejectedException(
        Kind.UNSUPPORTED,
        ("Nothing was changed: the triples to delete and insert take more than %d bytes. Narrow"
                + " the pattern and send several requests")
            .formatted(maxBytes));
  }
}
