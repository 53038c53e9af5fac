package org.geosparqlproxy.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;

class TopologyRulesTest {
  private static final String RULE =
      """
      Document ( Prefix(geo <http://www.opengis.net/ont/geosparql#>) Prefix(ex <urn:ex:>) Group (
        Forall ?a ?b ( ?a[ex:near->?b] :- Or ( %s ) ) ) )
      """;

  @Test
  void eachOfThe24PredicatesCallsTheFunctionOfItsNameInAllFourCases() {
    List<TopologyRule.Route> featureOrGeometry =
        List.of(
            new TopologyRule.Route(
                List.of(Geo.HAS_DEFAULT_GEOMETRY, TopologyRule.AS_GEOMETRY_LITERAL)),
            new TopologyRule.Route(List.of(TopologyRule.AS_GEOMETRY_LITERAL)));
    assertThat(TopologyRules.standard().predicates())
        .hasSize(24)
        .allSatisfy(
            predicate -> {
              TopologyRule rule = TopologyRules.standard().forPredicate(predicate).orElseThrow();
              assertThat(rule.function())
                  .isEqualTo(
                      "http://www.opengis.net/def/function/geosparql/" + predicate.getLocalName());
              assertThat(rule.subjectRoutes()).isEqualTo(featureOrGeometry);
              assertThat(rule.objectRoutes()).isEqualTo(featureOrGeometry);
            });
  }

  @Test
  void routesFollowTheFramesWhateverTheirOrder() {
    TopologyRule rule =
        new RifReader(
                RULE.formatted(
                    "And ( ?g[ex:text->?x] ?b[ex:at->?y] ?a[ex:shape->?g] External(ex:close(?x ?y)) )"))
            .document()
            .get(0);
    assertThat(rule.subjectRoutes().get(0).properties())
        .map(Node::getURI)
        .containsExactly("urn:ex:shape", "urn:ex:text");
    assertThat(rule.objectRoutes().get(0).properties())
        .map(Node::getURI)
        .containsExactly("urn:ex:at");
  }

  @Test
  void aRuleWhoseEndsDependOnEachOtherIsRefused() {
    String cases =
        "And ( ?a[ex:p->?x] ?b[ex:p->?y] External(ex:f(?x ?y)) ) And ( ?a[ex:q->?x] ?b[ex:q->?y] External(ex:f(?x ?y)) )";
    assertThatThrownBy(() -> new RifReader(RULE.formatted(cases)).document())
        .hasMessageContaining("every pairing");
  }

  @Test
  void aSourceNeedsAWholePathAndAKnownName() {
    assertThatThrownBy(() -> GeometrySource.literal("own", "<urn:a> } DROP ALL"))
        .hasMessageContaining("not a SPARQL property path");
    assertThatThrownBy(() -> GeometrySource.builtIn("osm")).hasMessageContaining("wikidata");
  }
}
