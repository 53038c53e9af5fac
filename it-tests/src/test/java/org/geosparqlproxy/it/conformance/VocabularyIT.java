package org.geosparqlproxy.it.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.jena.query.ResultSet;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.geosparqlproxy.it.support.Reply;
import org.geosparqlproxy.it.support.SparqlClient;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Abstract tests A.1 to A.6 and A.10 to A.13: the protocol, and stored classes and properties. */
@ExtendWith(Endpoint.Shared.class)
class VocabularyIT {
  private final Endpoint endpoint;

  VocabularyIT(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @BeforeAll
  static void load(Endpoint endpoint) {
    endpoint.load(
        """
        ex:thing a geo:SpatialObject .
        ex:things a geo:SpatialObjectCollection ; rdfs:member ex:thing .
        ex:farms a geo:FeatureCollection ; rdfs:member ex:farm .
        ex:shapes a geo:GeometryCollection ; rdfs:member ex:outline .
        ex:farm a geo:Feature ; rdfs:label "Gård" ;
          geo:hasSize ex:size ; geo:hasLength ex:length ; geo:hasPerimeterLength ex:fence ;
          geo:hasArea ex:area ; geo:hasVolume ex:volume ;
          geo:hasMetricSize 1 ; geo:hasMetricLength 2 ; geo:hasMetricPerimeterLength 3 ;
          geo:hasMetricArea 4 ; geo:hasMetricVolume 5 ;
          geo:hasGeometry ex:sketch ; geo:hasDefaultGeometry ex:outline ;
          geo:hasCentroid ex:middle ; geo:hasBoundingBox ex:box .
        ex:outline a geo:Geometry ; geo:dimension 0 ; geo:coordinateDimension 3 ; geo:spatialDimension 2 ;
          geo:hasSpatialResolution ex:fine ; geo:hasMetricSpatialResolution 0.5 ;
          geo:hasSpatialAccuracy ex:good ; geo:hasMetricSpatialAccuracy 1.5 ;
          geo:isEmpty false ; geo:isSimple true ; geo:isClosed true ; geo:isRing false ;
          geo:hasSerialization "POINT M (1 2 3)"^^geo:wktLiteral .
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/sparql-results+xml", "application/sparql-results+json"})
  void a01SparqlProtocol(String mediaType) {
    String query = SparqlClient.PREFIXES + "SELECT ?x { ex:farm rdfs:label ?x }";
    SparqlClient client = endpoint.client().accept(mediaType);
    for (Reply reply :
        List.of(
            client.param("query", query).get(),
            client.param("query", query).postForm(),
            client.post("application/sparql-query", query))) {
      assertThat(reply.successful().header("Content-Type")).startsWith(mediaType);
      ResultSet rows =
          ResultSetMgr.read(
              new ByteArrayInputStream(reply.body().getBytes(StandardCharsets.UTF_8)),
              mediaType.endsWith("xml") ? ResultSetLang.RS_XML : ResultSetLang.RS_JSON);
      assertThat(rows.next().getLiteral("x").getString()).isEqualTo("Gård");
      assertThat(rows.hasNext()).isFalse();
    }
  }

  @Test
  void a02SpatialObjectClass() {
    assertThat(endpoint.matches("?x a geo:SpatialObject")).containsExactlyInAnyOrder("thing");
  }

  @Test
  void a03FeatureClass() {
    assertThat(endpoint.matches("?x a geo:Feature")).containsExactlyInAnyOrder("farm");
  }

  @Test
  void a04SpatialObjectCollectionClass() {
    assertThat(endpoint.matches("[] a geo:SpatialObjectCollection ; rdfs:member ?x"))
        .containsExactlyInAnyOrder("thing");
  }

  @Test
  void a05FeatureCollectionClass() {
    assertThat(endpoint.matches("[] a geo:FeatureCollection ; rdfs:member ?x"))
        .containsExactlyInAnyOrder("farm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          farm | hasSize | size
          farm | hasLength | length
          farm | hasPerimeterLength | fence
          farm | hasArea | area
          farm | hasVolume | volume
          farm | hasMetricSize | 1
          farm | hasMetricLength | 2
          farm | hasMetricPerimeterLength | 3
          farm | hasMetricArea | 4
          farm | hasMetricVolume | 5
          """)
  void a06SpatialObjectProperties(String subject, String property, String value) {
    assertThat(endpoint.matches("ex:%s geo:%s ?x".formatted(subject, property)))
        .containsExactly(value);
  }

  @Test
  void a10GeometryClass() {
    assertThat(endpoint.matches("?x a geo:Geometry")).containsExactlyInAnyOrder("outline");
  }

  @Test
  void a11GeometryCollectionClass() {
    assertThat(endpoint.matches("[] a geo:GeometryCollection ; rdfs:member ?x"))
        .containsExactlyInAnyOrder("outline");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          farm | hasGeometry | sketch
          farm | hasDefaultGeometry | outline
          farm | hasCentroid | middle
          farm | hasBoundingBox | box
          """)
  void a12FeatureProperties(String subject, String property, String value) {
    assertThat(endpoint.matches("ex:%s geo:%s ?x".formatted(subject, property)))
        .containsExactly(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          outline | dimension | 0
          outline | coordinateDimension | 3
          outline | spatialDimension | 2
          outline | hasSpatialResolution | fine
          outline | hasMetricSpatialResolution | 0.5
          outline | hasSpatialAccuracy | good
          outline | hasMetricSpatialAccuracy | 1.5
          outline | isEmpty | false
          outline | isSimple | true
          outline | isClosed | true
          outline | isRing | false
          outline | hasSerialization | POINT M (1 2 3)
          """)
  void a13GeometryProperties(String subject, String property, String value) {
    assertThat(endpoint.matches("ex:%s geo:%s ?x".formatted(subject, property)))
        .containsExactly(value);
  }
}
