package org.geosparqlproxy.functions.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.geosparqlproxy.functions.literal.Literals;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class ShapeTest {
  private static Shape wkt(String text) {
    return Literals.read(text, Format.WKT);
  }

  @Test
  void repairKeepsBothLobesOfABowTie() {
    assertThat(wkt("POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))").valid().getArea()).isEqualTo(2);
  }

  @Test
  void aTangleIsRefusedRatherThanRepaired() {
    Coordinate[] star = new Coordinate[2002];
    Arrays.setAll(star, i -> new Coordinate(Math.cos(i % 2001 * 3.14), Math.sin(i % 2001 * 3.14)));
    Shape tangle = Shape.of(Geometries.FACTORY.createPolygon(star), Crs.CRS84, Format.WKT);
    assertThatThrownBy(tangle::valid).hasMessageContaining("cross more than");
  }

  @Test
  void aValidGeometryNeedsNoRepair() {
    Shape square = wkt("POLYGON((0 0, 2 0, 2 2, 0 2, 0 0))");
    assertThat((Object) square.valid()).isSameAs(square.geometry());
  }

  @Test
  void aSurfaceIsRepairedToWhatItCoversFromAbove() {
    Shape floorAndWall =
        wkt("POLYHEDRALSURFACE Z (((0 0 0, 2 0 0, 2 2 0, 0 0 0)), ((0 0 0, 3 0 0, 3 0 1, 0 0 0)))");
    assertThat(floorAndWall.valid().getArea()).isEqualTo(2);
    assertThat(floorAndWall.valid().getEnvelopeInternal().getMaxX()).isEqualTo(3);
  }

  @Test
  void aResultThatItsFormatCannotHoldIsWkt() {
    Shape geohash = Literals.read("s6n", Format.GEOCODE);
    assertThat(geohash.with(geohash.geometry().buffer(1)).format()).isEqualTo(Format.WKT);
    assertThat(geohash.with(geohash.geometry().getCentroid()).format()).isEqualTo(Format.GEOCODE);
    assertThat(Literals.text(wkt("POINT(1 2)").as(Format.GEOJSON).in(Crs.of("EPSG:4326"))))
        .isEqualTo("<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(2 1)");
  }

  @Test
  void transformingKeepsSurfaceKindsInsideCollections() {
    Shape moved = wkt("GEOMETRYCOLLECTION(TIN(((0 0, 1 0, 1 2, 0 0))))").in(Crs.of("EPSG:4326"));
    assertThat(Literals.text(moved)).endsWith("GEOMETRYCOLLECTION(TIN(((0 0, 0 1, 2 1, 0 0))))");
  }

  @Test
  void flatAndRaisedGeometriesCanBeOverlaid() {
    Shape flat = wkt("POLYGON((0 0, 2 0, 2 2, 0 2, 0 0))");
    Shape raised = wkt("POLYGON Z ((1 1 5, 3 1 5, 3 3 5, 1 3 5, 1 1 5))");
    Shape union = flat.with(OverlayNGRobust.overlay(flat.valid(), raised.valid(), OverlayNG.UNION));
    assertThat(union.geometry().getArea()).isEqualTo(7);
    assertThat(Arrays.stream(flat.geometry().getCoordinates()))
        .allMatch(corner -> Double.isNaN(corner.getZ()));
  }

  @Test
  void aDerivedStructureIsMadeOnce() {
    Shape point = wkt("POINT(1 2)");
    Envelope first = point.derived(Envelope.class, shape -> shape.geometry().getEnvelopeInternal());
    assertThat(point.derived(Envelope.class, shape -> new Envelope())).isSameAs(first);
  }
}
