package org.geosparqlproxy.it.stores;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geosparqlproxy.it.support.Places;
import org.geosparqlproxy.it.support.Proxy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Before a store that has GeoSPARQL functions of its own. */
class PushdownIT {
  private static final String WINDOW = "'POLYGON((0 0, 6 0, 6 6, 0 6, 0 0))'^^geo:wktLiteral";
  private static final String MIXED =
      """
      SELECT ?town { ?town a ex:Town ; geo:hasDefaultGeometry/geo:asWKT ?at .
        FILTER(geof:sfWithin(?at, %s))
        FILTER(geof:distance(?at, 'POINT(0 0)'^^geo:wktLiteral, uom:metre) > 200000) }
      """
          .formatted(WINDOW);

  private static Store store;
  private static Tap tap;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    store = StoreProcess.geoSparqlFuseki(folder);
    store.replaceData(Places.DATA);
    tap = new Tap(store.endpoint());
  }

  @AfterAll
  static void stop() {
    tap.close();
    store.close();
  }

  /** Checks the answers, and gives what the store was sent for the query with two filters. */
  private static String sentWith(String... flags) {
    try (Proxy proxy = tap.startProxy(flags)) {
      assertThat(proxy.client().rows(Places.JOIN))
          .containsExactly(List.of("ex:a", "ex:west"), List.of("ex:b", "ex:east"));
      assertThat(proxy.client().rows(Places.ANTI_JOIN)).containsExactly(List.of("ex:c"));
      tap.takeRequests();
      assertThat(proxy.client().rows(MIXED)).containsExactly(List.of("ex:b"));
      return String.join("\n", tap.takeRequests());
    }
  }

  @Test
  void isOffByDefault() {
    assertThat(sentWith()).doesNotContain(Tap.GEOF);
  }

  @Test
  void sendsTheListedFunctionAndKeepsTheOther() {
    assertThat(sentWith("--proxy.backend.functions=sfWithin"))
        .contains(Tap.GEOF + "sfWithin")
        .doesNotContain(Tap.GEOF + "distance");
  }

  /** Jena measures distances on a sphere. */
  @Test
  void autoSendsOnlyWhatTheStoreGetsRight() {
    assertThat(sentWith("--proxy.backend.functions=auto"))
        .contains(Tap.GEOF + "sfWithin")
        .doesNotContain(Tap.GEOF + "distance");
  }
}
