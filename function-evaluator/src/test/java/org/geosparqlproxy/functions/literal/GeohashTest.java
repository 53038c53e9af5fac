package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Shape;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class GeohashTest {
  private static Shape encode(String wkt) {
    return Conversions.asGeocode(Literals.read(wkt, Format.WKT), Geohash.IRI);
  }

  @Test
  void writesTwelveCharacters() {
    assertThat(Literals.text(encode("POINT(20.66346 11.89123)")))
        .isEqualTo("<" + Geohash.IRI + "> s6newhwxmtbt");
    assertThat(Literals.text(encode("POINT(180 90)"))).endsWith(" zzzzzzzzzzzz");
    assertThat(Literals.text(encode("POINT(22.5 22.5)"))).endsWith(" ss0000000000");
  }

  @Test
  void standsForTheCentreOfItsCell() {
    assertThat(Reading.asWkt("<" + Geohash.IRI + "> S", Format.GEOCODE))
        .isEqualTo("POINT(22.5 22.5)");
    assertThat(Literals.text(Literals.read("ezs42", Format.GEOCODE))).endsWith("> ezs42");
  }

  @Property(tries = 200, seed = "1")
  void roundTripsWithinItsCell(
      @ForAll @DoubleRange(min = -180, max = 180) @Scale(7) double longitude,
      @ForAll @DoubleRange(min = -90, max = 90) @Scale(7) double latitude) {
    Shape code = encode("POINT(" + longitude + " " + latitude + ")");
    Coordinate back = Literals.read(Literals.write(code)).geometry().getCoordinate();
    assertThat(back).isEqualTo(code.geometry().getCoordinate());
    assertThat(back.distance(new Coordinate(longitude, latitude))).isLessThan(2e-7);
  }

  @Test
  void refusesWhatItCannotHold() {
    assertThatThrownBy(() -> encode("LINESTRING(1 2, 3 4)")).hasMessageContaining("geof:centroid");
    assertThatThrownBy(() -> encode("POINT(0 91)")).hasMessageContaining("latitude");
    Reading.assertMalformed("<" + Geohash.IRI + "> s6a", Format.GEOCODE, "s6[HERE]a");
    Reading.assertMalformed("<urn:example:codes> s6", Format.GEOCODE, Geohash.IRI);
  }
}
