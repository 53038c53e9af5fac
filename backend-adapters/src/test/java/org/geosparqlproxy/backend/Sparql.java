package org.geosparqlproxy.backend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.binding.Binding;

/** Short ways to ask a backend and wait. */
public final class Sparql {
  public static final String PREFIXES =
      "PREFIX : <http://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> ";
  public static final Duration PATIENCE = Duration.ofSeconds(60);

  private Sparql() {}

  public static Query query(String text) {
    return QueryFactory.create(PREFIXES + text);
  }

  public static List<Binding> rows(Backend backend, String text, Call call) {
    return backend
        .select(query(text), call)
        .concatMapIterable(batch -> batch)
        .collectList()
        .block(PATIENCE);
  }

  public static List<Binding> rows(Backend backend, String text) {
    return rows(backend, text, Call.PLAIN);
  }

  /** The values of {@code ?x}, as in Turtle; "" where it is unbound. */
  public static List<String> xs(Backend backend, String text, Call call) {
    return rows(backend, text, call).stream()
        .map(row -> row.contains("x") ? NodeFmtLib.strTTL(row.get("x")) : "")
        .toList();
  }

  public static List<String> xs(Backend backend, String text) {
    return xs(backend, text, Call.PLAIN);
  }

  public static List<Triple> triples(Backend backend, String text) {
    return backend
        .graph(query(text), Call.PLAIN)
        .concatMapIterable(batch -> batch)
        .collectList()
        .block(PATIENCE);
  }

  public static void update(Backend backend, String text) {
    backend.update(PREFIXES + text, Call.PLAIN).block(PATIENCE);
  }

  public static String text(RawAnswer answer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    answer
        .body()
        .doOnNext(
            chunk -> {
              byte[] part = new byte[chunk.remaining()];
              chunk.get(part);
              bytes.writeBytes(part);
            })
        .blockLast(PATIENCE);
    return bytes.toString(UTF_8);
  }

  /** The failure that the action must end in. */
  public static BackendException failure(Runnable action) {
    BackendException failure = catchThrowableOfType(BackendException.class, action::run);
    assertThat(failure).as("the failure").isNotNull();
    return failure;
  }

  public static DatasetGraph dataset(String trig) {
    return RDFParser.fromString(PREFIXES + trig, Lang.TRIG).toDatasetGraph();
  }

  /** {@code :s0 :n 0} and so on. */
  public static DatasetGraph numbers(int count) {
    return dataset(
        IntStream.range(0, count)
            .mapToObj(i -> ":s" + i + " :n " + i + " .")
            .collect(Collectors.joining()));
  }
}
