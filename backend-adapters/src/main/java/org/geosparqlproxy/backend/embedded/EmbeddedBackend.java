package org.geosparqlproxy.backend.embedded;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DynamicDatasets;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.UpdateExec;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.apache.jena.sparql.modify.request.UpdateWithUsing;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateFactory;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.backend.RawAnswer;
import org.geosparqlproxy.backend.stream.Batcher;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * A store in memory that knows plain SPARQL and nothing of geometry. It matches by term. Each query
 * reads the version that was current when it began; updates are atomic, run one at a time, and
 * never wait for a reader. FROM picks among its own graphs, and fetches nothing.
 */
public final class EmbeddedBackend implements Backend {
  static {
    JenaSystem.init();
  }

  /** Jena's default would show clients the working directory. */
  private static final String BASE = "http://server/unset-base/";

  private static final int MAX_THREADS = 256;
  private static final int MAX_WAITING = 1000;
  private static final int CHUNK_BYTES = 1 << 15;
  private static final long BATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Scheduler readers =
      Schedulers.newBoundedElastic(MAX_THREADS, MAX_WAITING, "store-query", 60, true);
  private final Scheduler writer =
      Schedulers.newBoundedElastic(1, MAX_WAITING, "store-update", 60, true);
  private final Targets targets;
  private final Sandbox sandbox;
  private volatile Snapshot current;

  private EmbeddedBackend(Snapshot draft, List<String> allowedTargets) {
    this.current = draft.publish();
    this.targets = new Targets(allowedTargets);
    this.sandbox = new Sandbox(targets);
  }

  /** As {@link #load(List, List)}, with every SERVICE and LOAD refused. */
  public static EmbeddedBackend load(List<Path> files) {
    return load(files, List.of());
  }

  /**
   * A store that holds the files: Turtle, N-Triples, N-Quads, TriG, RDF/XML or JSON-LD, as each
   * name's ending says, compressed with gzip or not. Blocks while it reads them.
   *
   * @param allowedTargets the HTTP addresses at or below which SERVICE and LOAD may go
   * @throws org.geosparqlproxy.backend.text.UnreadableFileException naming the file, line and cause
   */
  public static EmbeddedBackend load(List<Path> files, List<String> allowedTargets) {
    Snapshot draft = Snapshot.emptyDraft();
    files.forEach(file -> RdfFiles.read(file, StreamRDFLib.dataset(draft)));
    return new EmbeddedBackend(draft, allowedTargets);
  }

  /** As {@link #of(DatasetGraph, List)}, with every SERVICE and LOAD refused. */
  public static EmbeddedBackend of(DatasetGraph data) {
    return of(data, List.of());
  }

  /** A store that holds a copy of the data. */
  public static EmbeddedBackend of(DatasetGraph data, List<String> allowedTargets) {
    Snapshot draft = Snapshot.emptyDraft();
    data.find().forEachRemaining(draft::add);
    return new EmbeddedBackend(draft, allowedTargets);
  }

  /** The number of triples, in all graphs together. */
  public long size() {
    Snapshot data = current;
    long[] size = {data.getDefaultGraph().size()};
    data.listGraphNodes().forEachRemaining(name -> size[0] += data.getGraph(name).size());
    return size[0];
  }

  @Override
  public Flux<List<Binding>> select(Query query, Call call) {
    return stream(query, call, QueryExec::select, Batcher::ofRows);
  }

  @Override
  public Mono<Boolean> ask(Query query, Call call) {
    return once(call, readers, job -> job.run(() -> execution(query.serialize(), call, job).ask()));
  }

  @Override
  public Flux<List<Triple>> graph(Query query, Call call) {
    return stream(
        query,
        call,
        query.isConstructType() ? QueryExec::constructTriples : QueryExec::describeTriples,
        Batcher::ofTriples);
  }

  @Override
  public Mono<RawAnswer> forward(String query, String accept, Call call) {
    return once(
        call,
        readers,
        job -> {
          WrittenAnswer answer =
              job.run(() -> WrittenAnswer.of(execution(query, call, job), accept));
          return new RawAnswer(
              200, Map.of("Content-Type", List.of(answer.contentType())), bytes(answer, job));
        });
  }

  @Override
  public Mono<Void> update(String update, Call call) {
    return once(call, writer, job -> current = job.run(() -> updated(update, call, job))).then();
  }

  @Override
  public Mono<Dialect> dialect() {
    return Mono.just(Dialect.EMBEDDED);
  }

  @Override
  public Mono<Void> ping() {
    return Mono.empty();
  }

  @Override
  public void close() {
    readers.dispose();
    writer.dispose();
  }

  /** Takes text, as a remote store would: the engine keeps state in the syntax tree it runs. */
  private QueryExec execution(String text, Call call, Job job) {
    Query query = QueryFactory.create(text, BASE);
    DatasetGraph data = current;
    if (call.hasDataset()) {
      query.getGraphURIs().clear();
      query.getNamedGraphURIs().clear();
      data =
          DynamicDatasets.dynamicDataset(
              nodes(call.defaultGraphs()), nodes(call.namedGraphs()), data, false);
    }
    return QueryExec.dataset(data).query(query).context(sandbox.context(job.cancelFlag())).build();
  }

  private Snapshot updated(String update, Call call, Job job) {
    Snapshot draft = current.draft();
    for (Update operation : UpdateFactory.create(update, BASE)) {
      apply(operation, draft, call, job);
    }
    return draft.publish();
  }

  private void apply(Update operation, Snapshot draft, Call call, Job job) {
    if (operation instanceof UpdateLoad load) {
      targets.load(load, draft);
      return;
    }
    if (call.hasDataset() && operation instanceof UpdateWithUsing modify) {
      if (modify.getWithIRI() != null
          || !modify.getUsing().isEmpty()
          || !modify.getUsingNamed().isEmpty()) {
        throw new BackendException(
            Kind.REFUSED,
            "An update with USING or WITH can't also take using-graph-uri parameters");
      }
      nodes(call.defaultGraphs()).forEach(modify::addUsing);
      nodes(call.namedGraphs()).forEach(modify::addUsingNamed);
    }
    UpdateExec.dataset(draft)
        .update(operation)
        .context(sandbox.context(job.cancelFlag()))
        .execute();
  }

  private static List<Node> nodes(List<String> iris) {
    return iris.stream().map(NodeFactory::createURI).toList();
  }

  private static <T> Mono<T> once(Call call, Scheduler scheduler, Function<Job, T> work) {
    return Mono.defer(
        () -> {
          call.beforeRequest().run();
          Job job = new Job();
          AtomicBoolean answered = new AtomicBoolean();
          return Mono.fromSupplier(() -> work.apply(job))
              .onErrorComplete(failure -> job.isAbandoned())
              .subscribeOn(scheduler)
              .onErrorMap(RejectedExecutionException.class, EmbeddedBackend::busy)
              .doOnNext(unused -> answered.set(true))
              .doOnCancel(
                  () -> {
                    // Some operators cancel once they have the value, whose body is still to come.
                    if (!answered.get()) {
                      job.cancel();
                    }
                  });
        });
  }

  /** An execution holds only memory, so one that is dropped half way needs no closing. */
  private <T> Flux<List<T>> stream(
      Query query,
      Call call,
      Function<QueryExec, Iterator<T>> start,
      Supplier<Batcher<T>> batcher) {
    return Flux.defer(
        () -> {
          call.beforeRequest().run();
          Job job = new Job();
          return Flux.<List<T>, Iterator<T>>generate(
                  () -> job.run(() -> start.apply(execution(query.serialize(), call, job))),
                  (items, sink) -> {
                    job.run(() -> nextBatch(items, batcher.get()))
                        .ifPresentOrElse(sink::next, sink::complete);
                    return items;
                  })
              .onErrorComplete(failure -> job.isAbandoned())
              .subscribeOn(readers)
              .onErrorMap(RejectedExecutionException.class, EmbeddedBackend::busy)
              .doOnCancel(job::cancel);
        });
  }

  private static <T> Optional<List<T>> nextBatch(Iterator<T> items, Batcher<T> batcher) {
    long start = System.nanoTime();
    while (!batcher.hasFullBatch() && items.hasNext()) {
      batcher.add(items.next());
      if (System.nanoTime() - start > BATCH_NANOS) {
        break;
      }
    }
    return batcher.takeAll().stream().findFirst();
  }

  /** Jena's writers push, so a paused client parks a thread here; it holds no lock. */
  private Flux<ByteBuffer> bytes(WrittenAnswer answer, Job job) {
    Consumer<OutputStream> write =
        out ->
            job.run(
                () -> {
                  answer.writer().accept(out);
                  return true;
                });
    return Flux.from(
            DataBufferUtils.outputStreamPublisher(
                write, DefaultDataBufferFactory.sharedInstance, readers::schedule, CHUNK_BYTES))
        .map(
            chunk -> {
              byte[] bytes = new byte[chunk.readableByteCount()];
              chunk.read(bytes);
              return ByteBuffer.wrap(bytes);
            })
        .doOnCancel(job::cancel);
  }

  private static BackendException busy(RejectedExecutionException cause) {
    return new BackendException(Kind.BUSY, "The embedded store has too much to do", cause);
  }
}
