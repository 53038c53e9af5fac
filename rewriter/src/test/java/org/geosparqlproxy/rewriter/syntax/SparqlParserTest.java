package org.geosparqlproxy.rewriter.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.expr.aggregate.AggregateRegistry;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.rewriter.syntax.RejectedException.Kind;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class SparqlParserTest {
  private final SparqlParser parser =
      new SparqlParser(
          new SyntaxRules(
              Map.of("geof", GeoFunctions.NAMESPACE), 10, List.of("http://allowed.example/data/")));

  private RejectedException refusal(String query) {
    return Assertions.assertThrows(RejectedException.class, () -> parser.query(query));
  }

  @Test
  void aSyntaxErrorPointsAtTheOffendingToken() {
    RejectedException error = refusal("SELECT *\nWHERE { ?s ?p }");
    assertThat(List.of(error.kind(), error.line(), error.column()))
        .containsExactly(Kind.SYNTAX, 2, 15);
    assertThat(refusal("SELECT * { ?s ?p 'open }").kind()).isEqualTo(Kind.SYNTAX);
    assertThat(refusal("SELECT * { ?s ?p '\\uZZ' }").kind()).isEqualTo(Kind.SYNTAX);
  }

  @Test
  void spatialAggregatesAreAggregatesAndPrintAsTheyCame() {
    Query query =
        parser.query(
            "SELECT ?k (geof:aggUnion(DISTINCT geof:envelope(?w)) AS ?u) (geof:aggCollect(?w) AS ?c) { ?k ?p ?w } GROUP BY ?k");
    assertThat(query.getAggregators())
        .map(each -> ((SpatialAggregator) each.getAggregator()).distinct())
        .containsExactly(true, false);
    assertThat(parser.query(query.toString()).getAggregators()).isEqualTo(query.getAggregators());
    assertThat(AggregateRegistry.isRegistered(GeoFunctions.NAMESPACE + "aggUnion")).isFalse();
    assertThat(refusal("SELECT ?w (geof:aggUnion(?w) AS ?u) { ?k ?p ?w }").getMessage())
        .contains("Non-group key");
    assertThat(refusal("ASK { ?k ?p ?w FILTER(geof:isEmpty(geof:aggUnion(?w))) }").getMessage())
        .contains("Aggregate");
  }

  @Test
  void callsAreCheckedWhereverTheyStand() {
    assertThat(refusal("SELECT * { ?s ?p ?o } ORDER BY geof:nonsense(?o)").kind())
        .isEqualTo(Kind.UNKNOWN_FUNCTION);
    assertThat(
            refusal("ASK { FILTER EXISTS { { SELECT (MAX(geof:area(?o)) AS ?m) { ?s ?p ?o } } } }")
                .kind())
        .isEqualTo(Kind.BAD_ARGUMENT);
  }

  @Test
  void nestingIsRefusedAtTheBracketThatExceedsIt() {
    RejectedException error = refusal("ASK " + "{".repeat(100_000));
    assertThat(List.of(error.kind(), error.column())).containsExactly(Kind.TOO_DEEP, 15);
  }

  @Test
  void onlyListedTargetsAreAllowed() {
    assertThat(parser.query("ASK { SERVICE <http://allowed.example/data/one> {} }").isAskType())
        .isTrue();
    for (String target :
        List.of("?any", "<http://other.example/>", "<http://allowed.example/data/%2e%2e/admin>")) {
      assertThat(
              refusal("ASK { FILTER NOT EXISTS { SERVICE SILENT %s {} } }".formatted(target))
                  .kind())
          .isEqualTo(Kind.FORBIDDEN_TARGET);
    }
    assertThat(refusal("ASK { FILTER(<java:a.Class>(1)) }").kind())
        .isEqualTo(Kind.FORBIDDEN_TARGET);
    assertThatThrownBy(() -> parser.update("LOAD <file:data.ttl>"))
        .hasMessageContaining("LOAD <file:data.ttl> is refused");
  }

  @Test
  void freshVariablesAvoidTheQuerysOwn() {
    assertThat(
            new FreshVars(parser.query("ASK { FILTER EXISTS { ?_via1 ?p ?o } }"))
                .next("via")
                .getName())
        .isEqualTo("_via2");
  }
}
