package org.geosparqlproxy.functions.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://www.opengis.net/def/crs/EPSG/0/4326",
        "http://www.opengis.net/def/crs/EPSG/9.9.1/4326",
        "urn:ogc:def:crs:EPSG::4326",
        "urn:ogc:def:crs:EPSG:6.6:4326",
        "urn:x-ogc:def:crs:EPSG:4326",
        "epsg:4326"
      })
  void spellingsNameOneSystem(String spelling) {
    assertThat(Crs.of(spelling)).isEqualTo(Crs.of("EPSG:4326")).isNotEqualTo(Crs.CRS84);
    assertThat(Crs.of(spelling).iri()).isEqualTo("http://www.opengis.net/def/crs/EPSG/0/4326");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://www.opengis.net/def/crs/OGC/1.3/CRS84",
        "urn:ogc:def:crs:OGC:1.3:CRS84",
        "CRS:84"
      })
  void spellingsOfCrs84(String spelling) {
    assertThat(Crs.of(spelling)).isEqualTo(Crs.CRS84);
  }

  @ParameterizedTest
  @CsvSource({
    "4326, true, true, 2", "4258, true, true, 2", "4979, true, true, 3", "27700, false, false, 2",
    "3035, false, true, 2", "3031, false, false, 2", "32661, false, true, 2",
        "7415, false, false, 3"
  })
  void knowsItsAxes(int code, boolean geographic, boolean northFirst, int dimension) {
    Crs crs = Crs.of("EPSG:" + code);
    assertThat(crs.isGeographic()).isEqualTo(geographic);
    assertThat(crs.isNorthFirst()).isEqualTo(northFirst);
    assertThat(crs.dimension()).isEqualTo(dimension);
    assertThat(crs.eastFirst().isNorthFirst()).isFalse();
  }

  @Test
  void knowsItsUnitsAndEllipsoid() {
    assertThat(Crs.of("EPSG:2263").metresPerUnit()).isCloseTo(1200.0 / 3937, within(1e-12));
    assertThat(Crs.of("EPSG:4807").degreesPerUnit()).isCloseTo(0.9, within(1e-12));
    assertThat(Crs.of("EPSG:4277").semiMajorAxis()).isEqualTo(6377563.396);
    assertThatThrownBy(Crs.CRS84::metresPerUnit).hasMessageContaining("geographic");
  }

  @Test
  void eastingFollowsTheAxes() {
    Crs southingWesting = Crs.of("EPSG:5513");
    assertThat(southingWesting.easting(1, 2)).isEqualTo(-2);
    assertThat(southingWesting.northing(1, 2)).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "urn:example:site",
        "http://www.opengis.net/def/crs/EPSG/0/999999",
        "http://www.opengis.net/def/crs/EPSG/0/5709",
        "http://www.opengis.net/def/crs/EPSG/0/7030"
      })
  void anUnknownSystemKeepsItsName(String iri) {
    Crs crs = Crs.of(iri);
    assertThat(crs.isKnown()).isFalse();
    assertThat(crs.iri()).isEqualTo(iri);
    assertThatThrownBy(crs::semiMajorAxis).hasMessageContaining("Unknown CRS <" + iri + ">");
  }

  @Test
  void wgs84NeverLoadsSis() throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Wgs84Only.class.getName())
            .redirectErrorStream(true)
            .start();
    String loaded = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(java.waitFor()).isZero();
    assertThat(loaded.lines())
        .contains("POINT (2 1)")
        .noneMatch(line -> line.contains("org.apache.sis."));
  }

  static final class Wgs84Only {
    private Wgs84Only() {}

    public static void main(String[] arguments) {
      Crs latLon = Crs.of("EPSG:4326");
      System.out.println(
          Shape.of(Geometries.point(1, 2), latLon, Format.WKT).in(latLon.eastFirst()).geometry());
    }
  }
}
