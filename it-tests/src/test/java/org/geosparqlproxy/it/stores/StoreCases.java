package org.geosparqlproxy.it.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geosparqlproxy.backend.Backend;
import org.geosparqlproxy.backend.Dialect;
import org.geosparqlproxy.it.cases.Case;
import org.geosparqlproxy.it.cases.Cases;
import org.geosparqlproxy.it.support.Places;
import org.geosparqlproxy.it.support.Proxy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The same cases before each store, with the proxy doing all the geometry. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StoreCases<S extends Store> {
  S store;
  Tap tap;
  Proxy proxy;

  abstract S startStore(Path folder) throws IOException;

  abstract Dialect dialect();

  /** The cases that the store itself gets wrong, by name. docs/stores.md gives each cause. */
  Set<String> ownDifferences() {
    return Set.of();
  }

  Proxy startProxy() {
    return tap.startProxy();
  }

  void run(Case example) {
    store.replaceData(example.data());
    example.check(proxy.client());
  }

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    store = startStore(folder);
    tap = new Tap(store.endpoint());
    proxy = startProxy();
  }

  @AfterAll
  void stop() throws Exception {
    for (AutoCloseable part : new AutoCloseable[] {proxy, tap, store}) {
      if (part != null) {
        part.close();
      }
    }
  }

  @Test
  void detectsTheDialect() {
    assertThat(proxy.bean(Backend.class).dialect().block()).isEqualTo(dialect());
  }

  @Test
  void answersEveryQueryForm() {
    store.replaceData(Places.DATA);
    assertThat(proxy.client().rows("ASK { ex:a geo:sfWithin ex:west }"))
        .containsExactly(List.of("true"));
    assertThat(proxy.client().rows("ASK { ex:a a ex:Region }")).containsExactly(List.of("false"));
    assertThat(
            proxy
                .client()
                .accept("application/n-triples")
                .query("CONSTRUCT { ?town ex:in ?region } " + Places.TOWN_IN_REGION)
                .successful()
                .body()
                .lines())
        .hasSize(2);
    assertThat(
            proxy
                .client()
                .accept("application/n-triples")
                .query("DESCRIBE ?town " + Places.TOWN_IN_REGION)
                .successful()
                .body())
        .contains("Bray")
        .doesNotContain("Cove");
  }

  @TestFactory
  Stream<DynamicTest> cases() {
    assertThat(Cases.all()).extracting(Case::name).containsAll(ownDifferences());
    return Cases.all().stream()
        .filter(example -> !ownDifferences().contains(example.name()))
        .map(
            example ->
                DynamicTest.dynamicTest(
                    example.name(),
                    () -> {
                      assertThatCode(() -> run(example))
                          .as(example.name())
                          .doesNotThrowAnyException();
                      assertThat(tap.takeRequests())
                          .noneMatch(request -> request.contains(Tap.GEOF));
                    }));
  }
}
