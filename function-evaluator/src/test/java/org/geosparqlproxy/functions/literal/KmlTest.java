package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;

import org.geosparqlproxy.functions.geometry.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KmlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <Point><extrude>1</extrude><coordinates> 1, 2 </coordinates></Point> | POINT(1 2)
      <k:LineString xmlns:k="http://www.opengis.net/kml/2.2"><k:coordinates>1,2,3 4,5</k:coordinates></k:LineString> | LINESTRING Z (1 2 3, 4 5 0)
      <MultiGeometry><Point><coordinates>1,2</coordinates></Point></MultiGeometry> | MULTIPOINT((1 2))
      <kml><Placemark><name>a</name><Point><coordinates>1,2</coordinates></Point></Placemark></kml> | POINT(1 2)
      """)
  void reads(String text, String wkt) {
    assertThat(Reading.asWkt(text, Format.KML)).isEqualTo(wkt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <Point><coordinates>1 2</coordinates></Point> | 1 [HERE]2
      <Point><pos>1 2</pos></Point> | not <pos>
      <Placemark><gx:Track/></Placemark> | not <Track>
      <Polygon><innerBoundaryIs><LinearRing/></innerBoundaryIs></Polygon> | one outer ring
      """)
  void refuses(String text, String message) {
    Reading.assertMalformed(text, Format.KML, message);
  }

  @Test
  void writesInCrs84() {
    assertThat(Reading.convert("<EPSG:4326> POINT ZM (1 2 3 4)", Format.KML))
        .isEqualTo(
            "<Point xmlns=\"http://www.opengis.net/kml/2.2\"><coordinates>2,1,3</coordinates></Point>");
  }
}
