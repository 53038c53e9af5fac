package org.geosparqlproxy.it.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.geosparqlproxy.functions.GeoFunctions;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The service description says what is on, and where the rest can be had. */
@ExtendWith(Endpoint.Shared.class)
class ServiceDescriptionIT {
  private static final String EVERYTHING_ON = "?rewrite=true&entailment=rdfs";

  private final Endpoint endpoint;

  ServiceDescriptionIT(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @Test
  void listsEveryFunctionAndAggregate() {
    assertThat(values("", "sd:extensionFunction"))
        .containsExactlyInAnyOrderElementsOf(
            GeoFunctions.all().stream().map(function -> function.iri()).toList());
    assertThat(values("", "sd:extensionAggregate"))
        .contains(GeoFunctions.NAMESPACE + "aggUnion")
        .hasSameSizeAs(GeoFunctions.aggregates());
  }

  @Test
  void listsLanguagesAndFormats() {
    assertThat(values("", "sd:supportedLanguage")).anyMatch(iri -> iri.endsWith("SPARQL11Update"));
    assertThat(values("", "sd:resultFormat"))
        .contains("http://www.w3.org/ns/formats/SPARQL_Results_JSON");
  }

  @Test
  void claimsEntailmentOnlyWhereItIsOn() {
    assertThat(values("", "dcterms:conformsTo")).hasSize(6).noneMatch(iri -> iri.contains("rdfs"));
    assertThat(values("", "sd:defaultEntailmentRegime"))
        .containsExactly("http://www.w3.org/ns/entailment/Simple");
    assertThat(values(EVERYTHING_ON, "dcterms:conformsTo")).hasSize(7);
    assertThat(values(EVERYTHING_ON, "sd:defaultEntailmentRegime"))
        .containsExactly("http://www.w3.org/ns/entailment/RDFS");
  }

  @Test
  void theSecondEndpointInfers() {
    SparqlClient full = new SparqlClient(URI.create(endpoint.url() + EVERYTHING_ON));
    assertThat(full.rows("ASK { sf:Polygon rdfs:subClassOf geo:Geometry }"))
        .containsExactly(List.of("true"));
  }

  private List<String> values(String parameters, String property) {
    String turtle = endpoint.client().accept("text/turtle").get().successful().body();
    Graph description = RDFParser.fromString(turtle, Lang.TURTLE).toGraph();
    String query =
        """
        PREFIX sd: <http://www.w3.org/ns/sparql-service-description#>
        PREFIX dcterms: <http://purl.org/dc/terms/>
        SELECT ?x { [] sd:endpoint <%s%s> ; %s ?x }
        """
            .formatted(endpoint.url(), parameters, property);
    try (QueryExec execution = QueryExec.graph(description).query(query).build()) {
      return execution.select().stream().map(row -> row.get("x").getURI()).toList();
    }
  }
}
