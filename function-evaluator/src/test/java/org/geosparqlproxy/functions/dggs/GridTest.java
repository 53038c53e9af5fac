package org.geosparqlproxy.functions.dggs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What must hold for every grid, the poles and the antimeridian included. */
class GridTest {
  private static final Grid AUSPIX = new AusPix();
  private static final Grid H3 = new H3Grid();

  @Provide
  Arbitrary<Grid> grids() {
    return Arbitraries.of(AUSPIX, H3);
  }

  @Provide
  Arbitrary<Coordinate> places() {
    Arbitrary<Double> longitude =
        Arbitraries.oneOf(
            List.of(
                Arbitraries.doubles().between(-180, 180).ofScale(6),
                Arbitraries.of(-180.0, 180.0, 90.0, 0.0)));
    Arbitrary<Double> latitude =
        Arbitraries.oneOf(
            List.of(
                Arbitraries.randomValue(random -> 180 * random.nextDouble() - 90),
                Arbitraries.of(-90.0, 90.0, 89.999, -89.9, 41.87)));
    return Combinators.combine(longitude, latitude).as(Coordinate::new);
  }

  @Property(tries = 400, seed = "1")
  void aPlaceLiesInItsCell(
      @ForAll("grids") Grid grid,
      @ForAll("places") Coordinate place,
      @ForAll @IntRange(max = 15) int resolution) {
    long cell = grid.cellAt(place.x, place.y, resolution);
    Geometry outline = grid.outline(cell);
    assertThat(outline.isValid()).isTrue();
    assertThat(new Envelope(-180, 180, -90, 90).covers(outline.getEnvelopeInternal())).isTrue();
    // All longitudes meet at a pole.
    Envelope spot =
        Math.abs(place.y) == 90 ? new Envelope(-180, 180, place.y, place.y) : new Envelope(place);
    assertThat(outline.distance(Geometries.FACTORY.toGeometry(spot)))
        .isLessThan(1e-3 * grid.width(resolution));
    assertThat(grid.cell(grid.name(cell).toUpperCase(Locale.ROOT))).hasValue(cell);
  }

  @Property(tries = 300, seed = "2")
  void reachHoldsEveryDescendant(
      @ForAll("grids") Grid grid,
      @ForAll("places") Coordinate place,
      @ForAll @IntRange(max = 12) int resolution) {
    Envelope reach = grid.reach(grid.ancestor(grid.cellAt(place.x, place.y, 15), resolution));
    reach.expandBy(1e-9);
    assertThat(IntStream.of(-360, 0, 360)).anyMatch(turn -> reach.covers(place.x + turn, place.y));
  }

  @Property(tries = 80, seed = "3")
  void neighboursAreMutualAndShareAnEdge(
      @ForAll("grids") Grid grid,
      @ForAll("places") Coordinate place,
      @ForAll @IntRange(max = 6) int resolution) {
    long cell = grid.cellAt(place.x, place.y, resolution);
    for (long neighbour : grid.neighbours(cell)) {
      assertThat(grid.neighbours(neighbour)).contains(cell);
      Geometry pair = CellSet.of(grid, new long[] {cell, neighbour}).footprint();
      assertThat(pair.isValid()).isTrue();
      assertThat(pair.getArea())
          .isCloseTo(
              grid.outline(cell).getArea() + grid.outline(neighbour).getArea(),
              withinPercentage(0.1));
      if (pair.getEnvelopeInternal().getWidth() < 360) {
        assertThat(pair.getNumGeometries()).isOne();
      }
    }
  }

  @Test
  void allCellsTogetherAreTheWorld() {
    for (Grid grid : List.of(AUSPIX, H3)) {
      Geometry world = CellSet.of(grid, grid.roots()).footprint();
      assertThat(world.equalsTopo(Geometries.FACTORY.toGeometry(new Envelope(-180, 180, -90, 90))))
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "N12416647, 34.4645270, 46.8344088", "O61512302, -161.4471879, -15.9084378",
    "P57412244, -14.5061728, -7.1602479", "Q16764611, 33.7654321, 13.2924884",
    "R77732380, 134.1632373, -39.6234550", "S62662175, 90.1282782, -64.8331842"
  })
  void ausPixCellsAreWhereTheReferenceLibraryPutsThem(
      String name, double longitude, double latitude) {
    assertThat(AUSPIX.name(AUSPIX.cellAt(longitude, latitude, 8))).isEqualTo(name);
    Coordinate centre =
        AUSPIX.outline(AUSPIX.cell(name).orElseThrow()).getCentroid().getCoordinate();
    assertThat(centre.distance(new Coordinate(longitude, latitude))).isLessThan(1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"N444", "S444", "N440", "N666", "S000", "N123", "R555", "O333"})
  void ausPixCellsHaveEqualAreas(String name) {
    double area = 0;
    for (Geometry part : Geometries.members(AUSPIX.outline(AUSPIX.cell(name).orElseThrow()))) {
      PolygonArea polygon = new PolygonArea(Geodesic.WGS84, false);
      Arrays.stream(part.getCoordinates()).forEach(corner -> polygon.AddPoint(corner.y, corner.x));
      area += Math.abs(polygon.Compute().area);
    }
    // The slip in the eccentricity costs the grid up to half a percent.
    assertThat(area).isCloseTo(Geodesic.WGS84.EllipsoidArea() / (6 * 729), withinPercentage(0.5));
  }
}
