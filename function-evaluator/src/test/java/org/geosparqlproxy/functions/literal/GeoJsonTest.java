package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;

import org.geosparqlproxy.functions.geometry.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"coordinates":[1,2e0,3,4],"bbox":[1,2,1,2],"type":"Point"} | POINT Z (1 2 3)
      {"type":"Polygon","coordinates":[]} | POLYGON EMPTY
      {"type":"LineString","coordinates":[[1,2,3],[4,5]]} | LINESTRING(1 2, 4 5)
      {"geometry":null} | GEOMETRYCOLLECTION EMPTY
      {"type":"Feature","properties":{"type":[{}]},"geometry":{"type":"Point","coordinates":[1,2]}} | POINT(1 2)
      {"type":"FeatureCollection","features":[{"type":"Feature","geometry":null},{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]}}]} | GEOMETRYCOLLECTION(POINT(1 2))
      """)
  void reads(String text, String wkt) {
    assertThat(Reading.asWkt("\n " + text + " ", Format.GEOJSON)).isEqualTo(wkt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"type":"Point","coordinates":[1,2]} {} | ]} [HERE]{}
      {"type":"Point","coordinates":[1,"2"]} | [1,[HERE]"2"
      {"type":"Point","coordinates":[1]} | finite number
      {"type":"Point","coordinates":[1,1e999]} | finite number
      {"type":"Point","coordinates":[1,NaN]} | not JSON
      {"type":"Point","coordinates":[1,2 | not JSON
      {"type":"Point","type":"Polygon"} | Duplicate
      {"type":"Point"} | no "coordinates"
      {"type":"Polygon","coordinates":[[0,0],[1,0],[1,1],[0,0]]} | too few brackets
      {"type":"LineString","coordinates":[[0,0],[[1,1]]]} | mixed
      {"type":"Circle","coordinates":[1,2]} | 'Circle'
      [1,2] | expected an object
      """)
  void refuses(String text, String message) {
    Reading.assertMalformed(text, Format.GEOJSON, message);
  }

  @Test
  void writesInCrs84() {
    assertThat(Reading.convert("<EPSG:4326> LINESTRING(1 2, 3 4.5)", Format.GEOJSON))
        .isEqualTo("{\"type\":\"LineString\",\"coordinates\":[[2,1],[4.5,3]]}");
  }
}
