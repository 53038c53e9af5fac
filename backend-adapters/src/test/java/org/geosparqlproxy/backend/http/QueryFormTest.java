package org.geosparqlproxy.backend.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryFormTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ask{}",
        "# INSERT\r\nPREFIX insert: <u:#> BASE <u:>\nSELECT*{}",
        "PREFIX:<u:>PREFIX # why\n é.a: # not\n <u:> DESCRIBE :a",
        "PREFIX select: <u:> CONSTRUCT WHERE {}",
        "DEFINE input:inference 'rules' define sql:log-enable 2 SELECT * {}",
        "VERSION '1.2' SELECT * {}"
      })
  void acceptsQueries(String text) {
    assertThat(QueryForm.isQuery(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DROP ALL",
        "# SELECT\nINSERT DATA {}",
        "PREFIX select: <u:> WITH select:g DELETE {} WHERE {}",
        "DEFINE sql:log-enable 2 CLEAR GRAPH <u:g>",
        "#\\u000ADROP ALL #\nASK {}",
        "#\rASK { FILTER('''\nDROP ALL #''') }",
        "LOAD:<u:x>",
        "LOAD <u:x>"
      })
  void refusesWhatAnyStoreMightRunAsAnUpdate(String text) {
    assertThat(QueryForm.isQuery(text)).isFalse();
  }
}
