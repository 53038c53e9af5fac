package org.geosparqlproxy.app.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class StageTest {
  @AutoClose private static final Stage stage = new Stage();

  /** A query that finds nothing would leave the joins and the writers unrehearsed. */
  @Test
  void everySpatialQueryFindsRowsInTheDemoData() throws IOException {
    assertThat(Script.queries(1))
        .filteredOn(query -> query.contains("geosparql"))
        .isNotEmpty()
        .allSatisfy(query -> assertThat(stage.ask(query)).contains("\"value\""));
  }

  @Test
  void aPlainQueryIsStreamedFromTheStandIn() throws IOException {
    assertThat(stage.ask("SELECT * { ?s ?p ?o }"))
        .containsIgnoringCase("transfer-encoding: chunked")
        .doesNotContain("\"value\"");
  }

  @Test
  void aFailureIsNotTakenForAnAnswer() {
    assertThatIOException().isThrownBy(() -> stage.ask("SELECT")).withMessageContaining("400");
  }
}
