package org.geosparqlproxy.app.results;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.geosparqlproxy.executor.Answer;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Turns an answer into UTF-8, with back-pressure. Jena's own writers pull their rows, which would
 * hold a thread for as long as the client takes to read.
 */
public final class ResultStream {
  private static final int CHUNK_BYTES = 64 * 1024;

  private ResultStream() {}

  /**
   * The answer's bytes, in array-backed chunks that the caller may keep. Nothing comes before the
   * first row does, and if the answer fails, the format's closing text never comes.
   *
   * @param format one that {@link ResultFormat#suits} the query
   */
  public static Flux<ByteBuffer> of(Answer answer, ResultFormat format) {
    if (answer instanceof Answer.Rows rows) {
      // Transforming coordinates is real work, and may have to read the EPSG database.
      Flux<List<Binding>> batches =
          format == ResultFormat.GEOJSON
              ? rows.batches().publishOn(Schedulers.boundedElastic(), 1)
              : rows.batches();
      return stream(batches, out -> rowWriter(format, out, rows.variables()));
    }
    if (answer instanceof Answer.Triples triples) {
      return stream(triples.batches(), out -> tripleWriter(format, out, triples.prefixes()));
    }
    Mono<Boolean> truth = ((Answer.Truth) answer).value().single();
    return truth.map(value -> ByteBuffer.wrap(Output.utf8(truthText(format, value)))).flux();
  }

  private static <T> Flux<ByteBuffer> stream(
      Flux<List<T>> batches, Function<Output, ItemWriter<T>> newWriter) {
    return Flux.defer(
        () -> {
          Output out = new Output();
          ItemWriter<T> writer = newWriter.apply(out);
          return batches
              .map(batch -> chunks(batch, writer, out))
              .hide() // or fusion would move the writing to the thread that asks: an event loop
              .concatMapIterable(Function.identity(), 1)
              .concatWith(
                  Mono.fromSupplier(
                      () -> {
                        writer.end();
                        return out.take();
                      }));
        });
  }

  private static <T> List<ByteBuffer> chunks(List<T> batch, ItemWriter<T> writer, Output out) {
    List<ByteBuffer> chunks = new ArrayList<>();
    int left = batch.size();
    for (T item : batch) {
      writer.write(item);
      if (--left == 0 || out.size() >= CHUNK_BYTES) {
        chunks.add(out.take());
      }
    }
    return chunks;
  }

  private static ItemWriter<Binding> rowWriter(
      ResultFormat format, Output out, List<Var> variables) {
    return switch (format) {
      case JSON -> new JsonRows(out, variables);
      case XML -> new XmlRows(out, variables);
      case CSV -> new SeparatedRows(out, variables, SeparatedRows.CSV);
      case TSV -> new SeparatedRows(out, variables, SeparatedRows.TSV);
      case GEOJSON -> new GeoJsonRows(out, variables);
      default -> throw new IllegalArgumentException(format + " cannot hold rows");
    };
  }

  private static ItemWriter<Triple> tripleWriter(
      ResultFormat format, Output out, PrefixMapping prefixes) {
    return switch (format) {
      case TURTLE -> new TurtleTriples(out, prefixes);
      case NTRIPLES -> new NTriples(out);
      case JSONLD -> new JsonLdTriples(out);
      case RDFXML -> new RdfXmlTriples(out);
      default -> throw new IllegalArgumentException(format + " cannot hold triples");
    };
  }

  private static String truthText(ResultFormat format, boolean value) {
    return switch (format) {
      case JSON -> JsonRows.truth(value);
      case XML -> XmlRows.truth(value);
      case CSV -> SeparatedRows.CSV.truth(value);
      case TSV -> SeparatedRows.TSV.truth(value);
      default -> throw new IllegalArgumentException(format + " cannot hold a truth value");
    };
  }
}
