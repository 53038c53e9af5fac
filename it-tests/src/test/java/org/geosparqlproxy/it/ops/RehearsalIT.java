package org.geosparqlproxy.it.ops;

import static org.assertj.core.api.Assertions.assertThat;

import org.geosparqlproxy.app.rehearsal.Rehearsal;
import org.geosparqlproxy.executor.Engine;
import org.geosparqlproxy.it.support.Eventually;
import org.geosparqlproxy.it.support.MockStore;
import org.geosparqlproxy.it.support.Proxy;
import org.junit.jupiter.api.Test;

class RehearsalIT {
  @Test
  void itLeavesNoTraceInTheStoreTheIndexOrTheMetrics() {
    try (MockStore store = new MockStore();
        Proxy proxy = store.startProxy("--index=10m", "--proxy.rehearsal.rounds=2")) {
      Eventually.holds(() -> assertThat(proxy.bean(Rehearsal.class).isComplete()).isTrue());

      assertThat(store.requests()).isEmpty();
      assertThat(proxy.bean(Engine.class).layers()).isEmpty();
      Admin admin = new Admin(proxy.managementUrl());
      assertThat(admin.metric("geosparql_queries_seconds_count")).isZero();

      store.answer(MockStore.result(MockStore.points(1)));
      assertThat(proxy.client().rows("SELECT ?w { ex:s ex:at ?w }")).hasSize(1);
      Eventually.holds(() -> assertThat(admin.metric("geosparql_queries_seconds_count")).isOne());
    }
  }
}
