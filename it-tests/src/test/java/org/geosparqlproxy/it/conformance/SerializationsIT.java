package org.geosparqlproxy.it.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Abstract tests A.17 to A.37: one point in each serialisation. */
@ExtendWith(Endpoint.Shared.class)
class SerializationsIT {
  private final Endpoint endpoint;

  SerializationsIT(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @BeforeAll
  static void load(Endpoint endpoint) {
    endpoint.load(
        """
        ex:wkt geo:asWKT "POINT(11 48)"^^geo:wktLiteral .
        ex:latLon geo:asWKT "<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(48 11)"^^geo:wktLiteral .
        ex:gml geo:asGML '''<gml:Point xmlns:gml="http://www.opengis.net/gml/3.2"
          srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><gml:pos>48 11</gml:pos></gml:Point>'''^^geo:gmlLiteral .
        ex:json geo:asGeoJSON '{"type": "Point", "coordinates": [11, 48]}'^^geo:geoJSONLiteral .
        ex:kml geo:asKML '''<Point xmlns="http://www.opengis.net/kml/2.2">
          <coordinates>11,48</coordinates></Point>'''^^geo:kmlLiteral .
        ex:ewkb geo:asEWKB "010100000000000000000026400000000000004840"^^geo:ewkbLiteral .
        ex:geocode geo:asGeocode "<https://w3id.org/geohashes/geohash> s"^^geo:geocodeLiteral .
        """);
  }

  @Test
  void a17WktLiteral() {
    assertIsThePoint("wkt");
  }

  @Test
  void a18WktDefaultSrs() {
    assertIsCrs84("wkt");
  }

  @Test
  void a19WktAxisOrder() {
    assertIsThePoint("latLon");
    assertValue("latLon", "geof:X(?g)", "48");
  }

  @Test
  void a20EmptyWkt() {
    assertEmpty("wktLiteral");
  }

  @Test
  void a21AsWktProperty() {
    assertProperty("asWKT", "wkt", "latLon");
  }

  @Test
  void a22AsWktFunction() {
    assertConverts("asWKT", "wktLiteral");
  }

  @Test
  void a23GmlLiteral() {
    assertIsThePoint("gml");
  }

  @Test
  void a24EmptyGml() {
    assertEmpty("gmlLiteral");
  }

  @Test
  void a25GmlProfileIsDocumented() throws IOException {
    Path page = Path.of(System.getProperty("project.root"), "docs", "literals.md");
    assertThat(Files.readString(page)).contains("GML", "3.2").containsIgnoringCase("profile");
  }

  @Test
  void a26AsGmlProperty() {
    assertProperty("asGML", "gml");
  }

  @Test
  void a27AsGmlFunction() {
    assertConverts("asGML", "gmlLiteral");
  }

  @Test
  void a28GeoJsonLiteral() {
    assertIsThePoint("json");
  }

  @Test
  void a29GeoJsonSrs() {
    assertIsCrs84("json");
  }

  @Test
  void a30EmptyGeoJson() {
    assertEmpty("geoJSONLiteral");
  }

  @Test
  void a31AsGeoJsonProperty() {
    assertProperty("asGeoJSON", "json");
  }

  @Test
  void a32AsGeoJsonFunction() {
    assertConverts("asGeoJSON", "geoJSONLiteral");
  }

  @Test
  void a33KmlLiteral() {
    assertIsThePoint("kml");
  }

  @Test
  void a34KmlSrs() {
    assertIsCrs84("kml");
  }

  @Test
  void a35EmptyKml() {
    assertEmpty("kmlLiteral");
  }

  @Test
  void a36AsKmlProperty() {
    assertProperty("asKML", "kml");
  }

  @Test
  void a37AsKmlFunction() {
    assertConverts("asKML", "kmlLiteral");
  }

  /** Clause 10.8.2, which has no abstract test. */
  @Test
  void ewkb() {
    assertIsThePoint("ewkb");
    assertEmpty("ewkbLiteral");
    assertProperty("asEWKB", "ewkb");
    assertConverts("asEWKB", "ewkbLiteral");
  }

  /** Requirements 35 to 38, which have no abstract test. */
  @Test
  void geocode() {
    assertValue("geocode", "geof:asWKT(?g)", "POINT(22.5 22.5)");
    assertEmpty("geocodeLiteral");
    assertThat(endpoint.matches("?x geo:asGeocode ?g")).containsExactlyInAnyOrder("geocode");
    assertValue(
        "wkt",
        "geof:metricWithinDistance(geof:asGeocode(?g, <https://w3id.org/geohashes/geohash>), ?g, 5)",
        "true");
  }

  private void assertIsThePoint(String name) {
    assertValue(name, "geof:sfEquals(?g, 'POINT(11 48)'^^geo:wktLiteral)", "true");
    assertValue(name, "geof:sfEquals(?g, 'POINT(48 11)'^^geo:wktLiteral)", "false");
  }

  private void assertIsCrs84(String name) {
    assertValue(name, "geof:getSRID(?g)", "http://www.opengis.net/def/crs/OGC/1.3/CRS84");
  }

  private void assertEmpty(String datatype) {
    assertValue("wkt", "geof:isEmpty(''^^geo:%s)".formatted(datatype), "true");
  }

  /** The property matches as stored, and the rules follow it. */
  private void assertProperty(String property, String... names) {
    assertThat(endpoint.matches("?x geo:%s ?g ; geo:sfEquals ex:wkt".formatted(property)))
        .containsExactlyInAnyOrder(names);
  }

  private void assertConverts(String function, String datatype) {
    String pattern =
        """
        ?x ?p ?g BIND(geof:%s(?g) AS ?converted)
        FILTER(DATATYPE(?converted) = geo:%s && geof:sfEquals(?converted, ?g))
        """
            .formatted(function, datatype);
    assertThat(endpoint.matches(pattern))
        .containsExactlyInAnyOrder("wkt", "latLon", "gml", "json", "kml", "ewkb", "geocode");
  }

  private void assertValue(String name, String expression, String expected) {
    endpoint.assertValue("ex:%s ?p ?g".formatted(name), expression, expected, 0);
  }
}
