package org.geosparqlproxy.app.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnparsedTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "DEFINE sql:log-enable 2 insert { <a> <b> <c> }",
        "PREFIX a:<a>DELETEWHERE{?s ?p ?o}",
        "SELECT * { ?s ?p 1SERVICE<urn:x>{} }",
        "SELECT * { ?s ?p trueSERVICE<urn:x>{} }",
        "\\u0044ROP ALL",
        "DEFINE get:soft 'soft' SELECT * FROM <urn:x> {}",
        "SELECT COUNT(*) { ?a geo:sfWithin ?b }",
        "SELECT geof:area(?g) {}"
      })
  void holdsBack(String text) {
    assertThat(UnparsedText.suspectWord(text)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT COUNT(*) { ?s ex:address ?service ; ex:created ?copyright }",
        "DEFINE input:inference 'rules' SELECT * { ?s a ?type OPTION (TRANSITIVE) }"
      })
  void letsThrough(String text) {
    assertThat(UnparsedText.suspectWord(text)).isEmpty();
  }
}
