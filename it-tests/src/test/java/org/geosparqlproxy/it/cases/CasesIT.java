package org.geosparqlproxy.it.cases;

import java.util.stream.Stream;
import org.geosparqlproxy.it.support.PlainFuseki;
import org.geosparqlproxy.it.support.Proxy;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every case, in each way that the proxy can hold and reach its data. JUnit closes the streams. */
class CasesIT {
  @TestFactory
  Stream<DynamicTest> embeddedWithIndex() {
    return casesThrough("--index=10m");
  }

  @TestFactory
  Stream<DynamicTest> embeddedWithoutIndex() {
    return casesThrough("--index=off");
  }

  @TestFactory
  Stream<DynamicTest> fusekiWithIndex() {
    return casesBeforeFuseki("--index=10m");
  }

  @TestFactory
  Stream<DynamicTest> fusekiWithoutIndex() {
    return casesBeforeFuseki("--index=off");
  }

  private static Stream<DynamicTest> casesBeforeFuseki(String index) {
    PlainFuseki store = PlainFuseki.start();
    return casesThrough(index, "--backend=" + store.endpoint()).onClose(store::close);
  }

  private static Stream<DynamicTest> casesThrough(String... flags) {
    Proxy proxy =
        Proxy.start(
            Stream.concat(Stream.of("--allow-updates"), Stream.of(flags)).toArray(String[]::new));
    return Cases.tests(proxy.client()).onClose(proxy::close);
  }
}
