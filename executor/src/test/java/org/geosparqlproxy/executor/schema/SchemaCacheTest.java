package org.geosparqlproxy.executor.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.backend.embedded.EmbeddedBackend;
import org.geosparqlproxy.rewriter.entailment.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

class SchemaCacheTest {
  private static final String PREFIXES =
      "PREFIX : <urn:x:> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> ";
  private static final Duration MAX_AGE = Duration.ofMinutes(1);

  private final Backend store =
      EmbeddedBackend.of(
          RDFParser.fromString(
                  PREFIXES
                      + ":a rdfs:subPropertyOf [ rdfs:subPropertyOf :top ] ."
                      + ":g { :b rdfs:subPropertyOf :top } :h { :c rdfs:subPropertyOf :top }",
                  Lang.TRIG)
              .toDatasetGraph());
  private final AtomicInteger reads = new AtomicInteger();
  private final AtomicLong nanos = new AtomicLong();

  /** What each answer of the store waits for. */
  private Mono<Void> gate = Mono.empty();

  private final SchemaCache cache = new SchemaCache(gated(), MAX_AGE, nanos::get);

  @AfterEach
  void closeStore() {
    store.close();
  }

  @Test
  void readsEveryGraphOfTheDataset() {
    assertThat(below(get(Call.PLAIN).block())).containsExactly("a", "b", "c", "top");
    assertThat(below(cache.get(Call.PLAIN, List.of("urn:x:g"), List.of()).block()))
        .containsExactly("b", "top");
    Call onlyH = new Call(List.of(), List.of("urn:x:h"), null, Map.of(), () -> {});
    assertThat(below(cache.get(onlyH, List.of("urn:x:g"), List.of()).block()))
        .containsExactly("c", "top");
  }

  @Test
  void followsSubpropertiesOfTheSchemaProperties() {
    update(":under rdfs:subPropertyOf rdfs:subPropertyOf . :d :under :top");
    assertThat(below(get(Call.PLAIN).block())).contains("d");
  }

  @Test
  void keepsASchemaUntilItIsOld() {
    Schema first = get(Call.PLAIN).block();
    assertThat(get(Call.PLAIN).block()).isSameAs(first);
    nanos.addAndGet(MAX_AGE.toNanos() + 1);
    assertThat(get(Call.PLAIN).block()).isNotSameAs(first);
    assertThat(reads).hasValue(2);
  }

  @Test
  void callersDoNotShareASchema() {
    get(Call.PLAIN).block();
    get(new Call(List.of(), List.of(), "Bearer other", Map.of(), () -> {})).block();
    assertThat(reads).hasValue(2);
  }

  @Test
  void oneLoadServesAllWhoWaitEvenIfTheFirstLeaves() {
    Sinks.Empty<Void> open = closeGate();
    Disposable first = get(Call.PLAIN).subscribe();
    CompletableFuture<Schema> second = get(Call.PLAIN).toFuture();
    first.dispose();
    open.tryEmitEmpty();
    assertThat(below(second.join())).contains("a");
    assertThat(reads).hasValue(1);
  }

  @Test
  void aLoadStopsWhenNobodyWaits() {
    Sinks.Empty<Void> open = closeGate();
    get(Call.PLAIN).subscribe().dispose();
    assertThat(open.currentSubscriberCount()).isZero();
  }

  @Test
  void aLoadBegunBeforeClearDoesNotSurviveIt() {
    Sinks.Empty<Void> open = closeGate();
    CompletableFuture<Schema> stale = get(Call.PLAIN).toFuture();
    cache.clear();
    open.tryEmitEmpty();
    stale.join();
    update(":d rdfs:subPropertyOf :top");
    assertThat(below(get(Call.PLAIN).block())).contains("d");
  }

  @Test
  void aFailureIsNotKept() {
    gate = Mono.error(new IllegalStateException("down"));
    assertThatThrownBy(() -> get(Call.PLAIN).block()).hasMessage("down");
    gate = Mono.empty();
    assertThat(below(get(Call.PLAIN).block())).contains("a");
  }

  private Mono<Schema> get(Call call) {
    return cache.get(call, List.of(), List.of());
  }

  private void update(String triples) {
    store.update(PREFIXES + "INSERT DATA { " + triples + " }", Call.PLAIN).block();
  }

  private Sinks.Empty<Void> closeGate() {
    Sinks.Empty<Void> open = Sinks.empty();
    gate = open.asMono();
    return open;
  }

  private static List<String> below(Schema schema) {
    return schema.subPropertiesOf(NodeFactory.createURI("urn:x:top")).stream()
        .map(Node::getURI)
        .map(iri -> iri.substring("urn:x:".length()))
        .sorted()
        .toList();
  }

  /** The real store, whose SELECT queries are counted and held at the gate. */
  private Backend gated() {
    return (Backend)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Backend.class},
            (self, method, arguments) -> {
              if (!method.getName().equals("select")) {
                return method.invoke(store, arguments);
              }
              reads.incrementAndGet();
              return gate.thenMany(store.select((Query) arguments[0], (Call) arguments[1]));
            });
  }
}
