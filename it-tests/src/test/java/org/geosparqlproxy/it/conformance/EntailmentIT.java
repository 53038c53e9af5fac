package org.geosparqlproxy.it.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.it.conformance.Endpoint.solutions;

import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Abstract tests A.50 to A.52, and entailment together with the rules. */
@ExtendWith(Endpoint.Shared.class)
class EntailmentIT {
  private final Endpoint endpoint;

  EntailmentIT(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @BeforeAll
  static void load(Endpoint endpoint) {
    endpoint.load(
        """
        ex:Well rdfs:subClassOf [ rdfs:subClassOf ex:Source ] .
        ex:position rdfs:subPropertyOf geo:hasDefaultGeometry .
        ex:text rdfs:subPropertyOf geo:asWKT .
        ex:inside rdfs:subPropertyOf geo:sfWithin .
        geo:sfWithin rdfs:subPropertyOf ex:locatedIn .
        ex:feeds rdfs:range ex:Field .
        ex:field geo:hasDefaultGeometry ex:outline .
        ex:outline a sf:Triangle , <http://www.opengis.net/ont/gml#Polygon> ;
          geo:asWKT "POLYGON((0 0, 9 0, 0 9, 0 0))"^^geo:wktLiteral .
        ex:near a ex:Well , ex:Source ; ex:feeds ex:field ; ex:inside ex:field ;
          ex:position [ ex:text "POINT(1 1)"^^geo:wktLiteral ] .
        ex:blank a ex:Well ; ex:position [ ex:text "POINT(2 2)"^^geo:wktLiteral ] .
        ex:far a ex:Well ; ex:position [ ex:text "POINT(8 8)"^^geo:wktLiteral ] .
        ex:unmapped a ex:Well ; ex:inside ex:field .
        ex:track a sf:LinearRing , <http://www.opengis.net/ont/gml#LineString> .
        ex:islands a sf:MultiPolygon , <http://www.opengis.net/ont/gml#MultiSurface> .
        GRAPH ex:more { ex:Spring rdfs:subClassOf ex:Source . ex:spring a ex:Spring }
        """);
  }

  @Test
  void a50BasicGraphPatterns() {
    assertThat(endpoint.entailed("?x a ex:Source"))
        .containsExactlyInAnyOrder("near", "blank", "far", "unmapped");
    assertThat(endpoint.entailed("?x a ex:Field")).containsExactlyInAnyOrder("field");
    assertThat(endpoint.entailed("?x a geo:Feature"))
        .containsExactlyInAnyOrder("field", "near", "blank", "far");
    assertThat(endpoint.entailed("?x geo:hasGeometry/geo:hasSerialization ?g"))
        .containsExactlyInAnyOrder("field", "near", "blank", "far");
    assertThat(endpoint.entailed("ex:unmapped a ?x FILTER isIRI(?x)"))
        .containsExactlyInAnyOrder(
            "Well", "Source", "http://www.opengis.net/ont/geosparql#SpatialObject");
    assertThat(endpoint.entailed("ex:unmapped ?x ex:field"))
        .containsExactlyInAnyOrder(
            "inside", "locatedIn", "http://www.opengis.net/ont/geosparql#sfWithin");
    assertThat(endpoint.entailed("?x rdfs:subClassOf ex:Source FILTER isIRI(?x)"))
        .containsExactlyInAnyOrder("Source", "Well", "Spring");
    assertThat(endpoint.entailed("GRAPH ?g { ?x a ex:Source }"))
        .containsExactlyInAnyOrder("spring");
    assertThat(endpoint.matches("?x a ex:Source")).containsExactlyInAnyOrder("near");
  }

  @Test
  void a51SimpleFeaturesTypes() {
    assertThat(endpoint.entailed("?x a sf:Surface")).containsExactlyInAnyOrder("outline");
    assertThat(endpoint.entailed("?x a sf:Curve")).containsExactlyInAnyOrder("track");
    assertThat(endpoint.entailed("?x a sf:GeometryCollection"))
        .containsExactlyInAnyOrder("islands");
    assertThat(endpoint.entailed("?x a sf:Geometry"))
        .containsExactlyInAnyOrder("outline", "track", "islands");
  }

  @Test
  void a52GmlTypes() {
    assertThat(endpoint.entailed("?x a <http://www.opengis.net/ont/gml#Surface>"))
        .containsExactlyInAnyOrder("outline");
    assertThat(endpoint.entailed("?x a <http://www.opengis.net/ont/gml#AbstractCurve>"))
        .containsExactlyInAnyOrder("track");
    assertThat(endpoint.entailed("?x a <http://www.opengis.net/ont/gml#AbstractGeometry>"))
        .containsExactlyInAnyOrder("outline", "track", "islands");
  }

  @Test
  void theRulesFollowSubproperties() {
    assertThat(endpoint.entailed("?x a ex:Source ; geo:sfWithin ex:field"))
        .containsExactlyInAnyOrder("near", "blank", "unmapped");
  }

  @Test
  void aDerivedRelationCountsForItsSuperproperties() {
    assertThat(endpoint.entailed("?x a ex:Source ; ex:locatedIn ex:field"))
        .containsExactlyInAnyOrder("near", "blank", "unmapped");
    assertThat(endpoint.entailed("?x a ex:Source ; ex:locatedIn+ ex:field"))
        .containsExactlyInAnyOrder("near", "blank", "unmapped");
    assertThat(endpoint.entailed("?x a ex:Source FILTER NOT EXISTS { ?x ex:locatedIn ex:field }"))
        .containsExactlyInAnyOrder("far");
  }

  @Test
  void aVariablePredicateSeesNoDerivedTriple() {
    assertThat(endpoint.entailed("ex:blank ?x ex:field")).isEmpty();
  }

  @Test
  void duplicatesBesideAnEntailedPatternSurvive() {
    assertThat(endpoint.entailed("VALUES ?x { ex:far ex:far } ?x a ex:Source"))
        .containsExactlyInAnyOrder("far", "far");
  }

  @Test
  void aPatternNeedsNoVariable() {
    SparqlClient client = endpoint.client().param("entailment", "rdfs");
    assertThat(solutions(client, "ASK { ex:far a geo:Feature }")).containsExactly("true");
    assertThat(solutions(client, "ASK { ex:far a geo:Geometry }")).containsExactly("false");
  }

  @Test
  void anUpdateChangesTheSchemaAtOnce() {
    assertThat(endpoint.entailed("?x a ex:Land")).isEmpty();
    endpoint.client().update("INSERT DATA { ex:Field rdfs:subClassOf ex:Land }").successful();
    assertThat(endpoint.entailed("?x a ex:Land")).containsExactlyInAnyOrder("field");
  }
}
