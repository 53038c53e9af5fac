package org.geosparqlproxy.it.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import org.geosparqlproxy.it.support.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Updates whose patterns have topological predicates or {@code geof:} calls. */
@ExtendWith(Endpoint.Shared.class)
class SpatialUpdatesIT {
  private final Endpoint endpoint;

  SpatialUpdatesIT(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @BeforeEach
  void load() {
    endpoint.load(
        """
        ex:north a ex:Zone ; geo:hasDefaultGeometry [ geo:asWKT "POLYGON((0 4, 4 4, 4 8, 0 8, 0 4))"^^geo:wktLiteral ] .
        ex:south a ex:Zone ; geo:hasDefaultGeometry [ geo:asWKT "POLYGON((0 0, 4 0, 4 4, 0 4, 0 0))"^^geo:wktLiteral ] .
        ex:one a ex:Buoy ; ex:state "on" ; geo:hasDefaultGeometry [ geo:asWKT "POINT(1 1)"^^geo:wktLiteral ] .
        ex:two a ex:Buoy ; ex:state "on" ; geo:hasDefaultGeometry [ geo:asWKT "POINT(1 5)"^^geo:wktLiteral ] .
        GRAPH ex:plan {
          ex:zone geo:asWKT "POLYGON((0 0, 4 0, 4 4, 0 4, 0 0))"^^geo:wktLiteral .
          ex:three a ex:Buoy ; geo:asWKT "POINT(2 2)"^^geo:wktLiteral .
        }
        """);
  }

  @Test
  void storesComputedRelations() {
    update("INSERT { ?b geo:sfWithin ?z } WHERE { ?b a ex:Buoy ; geo:sfWithin ?z . ?z a ex:Zone }")
        .successful();
    assertThat(endpoint.stored("?x geo:sfWithin ex:south")).containsExactlyInAnyOrder("one");
  }

  @Test
  void storesComputedGeometriesUnderNewBlankNodes() {
    update(
            "INSERT { ?z geo:hasCentroid [ geo:asWKT ?c ] } WHERE { ?z a ex:Zone ; geo:hasDefaultGeometry/geo:asWKT ?w BIND(geof:centroid(?w) AS ?c) }")
        .successful();
    assertThat(endpoint.matches("?x geo:hasCentroid/geo:asWKT ?c FILTER(geof:Y(?c) = 6)"))
        .containsExactlyInAnyOrder("north");
  }

  @Test
  void deleteWhereMatchesDerivedTriples() {
    update("DELETE WHERE { ?b ex:state ?s ; geo:sfWithin ex:south }").successful();
    assertThat(endpoint.matches("?x ex:state ?s")).containsExactlyInAnyOrder("two");
  }

  @Test
  void withBindsThePatternAndTheTemplate() {
    update("WITH ex:plan INSERT { ?b ex:in ex:zone } WHERE { ?b a ex:Buoy ; geo:sfWithin ex:zone }")
        .successful();
    assertThat(endpoint.matches("GRAPH ex:plan { ?x ex:in ex:zone }"))
        .containsExactlyInAnyOrder("three");
  }

  @Test
  void theProtocolMayNameTheGraphToRead() {
    endpoint
        .client()
        .param("using-graph-uri", "http://example.org/plan")
        .update("INSERT { ?b ex:in ?z } WHERE { ?b a ex:Buoy ; geo:sfWithin ?z FILTER(?b != ?z) }")
        .successful();
    assertThat(endpoint.matches("?x ex:in ?z")).containsExactlyInAnyOrder("three");
  }

  @Test
  void independentOperationsShareARequest() {
    update(
            "INSERT { ?b ex:in ex:south } WHERE { ?b a ex:Buoy ; geo:sfWithin ex:south } ;"
                + " INSERT { ?z ex:beside ex:south } WHERE { ?z a ex:Zone ; geo:sfTouches ex:south }")
        .successful();
    assertThat(endpoint.matches("?x ex:in|ex:beside ex:south"))
        .containsExactlyInAnyOrder("one", "north");
  }

  @Test
  void entailmentAppliesToThePattern() {
    endpoint
        .client()
        .param("entailment", "rdfs")
        .update("INSERT { ?f ex:seen true } WHERE { ?f a geo:Feature }")
        .successful();
    assertThat(endpoint.matches("?x ex:seen true"))
        .containsExactlyInAnyOrder("north", "south", "one", "two");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          INSERT { ?g ex:in ex:south } WHERE { ?g geo:sfWithin ex:south } | blank node
          INSERT DATA { ex:four geo:asWKT "POINT(3 3)"^^geo:wktLiteral } ; INSERT { ?b ex:in ex:south } WHERE { ?b geo:sfWithin ex:south FILTER isIRI(?b) } | operation 2
          """)
  void refusesWhatCouldBeWrongAndChangesNothing(String update, String reason) {
    int before = endpoint.matches("?x ?p ?o").size();
    Reply reply = update(update);
    assertThat(reply.status()).isBetween(400, 499);
    assertThat(reply.body()).contains(reason);
    assertThat(endpoint.matches("?x ?p ?o")).hasSize(before);
  }

  @Test
  void aChangeOfSchemaCannotPrecedeAnEntailedPattern() {
    Reply reply =
        endpoint
            .client()
            .param("entailment", "rdfs")
            .update(
                "INSERT DATA { ex:Buoy rdfs:subClassOf ex:Mark } ;"
                    + " INSERT { ?m ex:seen true } WHERE { ?m a ex:Mark }");
    assertThat(reply.body()).contains("operation 2");
  }

  private Reply update(String text) {
    return endpoint.client().update(text);
  }
}
