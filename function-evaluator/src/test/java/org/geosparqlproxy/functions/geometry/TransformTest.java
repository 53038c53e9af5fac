package org.geosparqlproxy.functions.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.sf.geographiclib.Geodesic;
import org.geosparqlproxy.functions.literal.Literals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

class TransformTest {
  private static Shape wkt(String text) {
    return Literals.read(text, Format.WKT);
  }

  private static Coordinate transform(String text, int code) {
    return wkt(text).in(Crs.of("EPSG:" + code)).geometry().getCoordinate();
  }

  /** The expected positions are PROJ's. Published datum shifts differ by a few metres. */
  @ParameterizedTest
  @CsvSource({
    "27700, -2.038 53.00399, 397547.20, 345186.62",
    "28992, 6.56 53.22, 233334.48, 582125.1",
    "2056, 8.0002 46.7322, 2642923.51, 1175820.25",
    "3035, 11.99243 50.04016, 2993914.67, 4463725.12",
    "3031, 60.05822 -75.0894, 1411503.48, 813020.67",
    "3857, -1.55 53.8, -172545.21, 7132369.31",
    "5070, -97.09657 38.90917, -94202.46, 1765272.34",
    "6677, 139.65582 35.69595, -33718.33, -16064.87",
    "31467, 8.2346054623 53.081852276, 5883562.07, 3448782.61",
    "29903, -8.3114458169 53.7279942422, 179491.97, 275397.54",
    "2169, 5.9393019292 49.9546646259, 113401.66, 63578.53",
    "27572, 6.0230597246 47.0148399826, 880171.76, 2230455.74",
    "27200, 172.0049415982 -41.1821975968, 2426494.93, 6002238.35",
    "5514, 19.6360232425 49.6408328421, -374986.14, -1130626.27",
    "8857, -65.3956118137 27.4879259317, -5926793.56, 3462681.15",
    "5170, 127 37.5, 444198.85, 199930.28",
    "3577, 135.09408 -24.9781, 308807.84, -2703856.66"
  })
  void agreesWithProj(int code, String lonLat, double first, double second) {
    assertThat(transform("POINT(" + lonLat + ")", code).distance(new Coordinate(first, second)))
        .isLessThan(5);
  }

  /** The two define one grid by different methods. PROJ 9.1 puts them 745 m apart. */
  @Test
  void bothBelgianLambert72SystemsAgree() {
    assertThat(transform("POINT(5.8 50.7)", 31300).distance(transform("POINT(5.8 50.7)", 31370)))
        .isLessThan(0.1);
  }

  record Area(int code, double longitude, double latitude) {}

  @Provide
  Arbitrary<Area> areas() {
    return Arbitraries.of(
        new Area(27700, -2, 54),
        new Area(28992, 5, 52),
        new Area(2056, 8, 47),
        new Area(3035, 10, 52),
        new Area(3031, 60, -88),
        new Area(3857, 178, 70),
        new Area(2263, -74, 41),
        new Area(32660, 179, -17),
        new Area(31467, 9, 50),
        new Area(4807, 2, 47),
        new Area(4230, 10, 45),
        new Area(5513, 15, 50),
        new Area(4490, 110, 30),
        new Area(27200, 173, -41),
        new Area(8857, -170, 80),
        new Area(4301, 139, 36),
        new Area(7415, 5, 52));
  }

  @Property(tries = 500, seed = "1")
  void returnsWithinACentimetre(
      @ForAll("areas") Area area,
      @ForAll @DoubleRange(min = -1, max = 1) @Scale(8) double east,
      @ForAll @DoubleRange(min = -1, max = 1) @Scale(8) double north) {
    Point start = Geometries.point(area.longitude + east, area.latitude + north);
    Shape there = Shape.of(start, Crs.CRS84, Format.WKT).in(Crs.of("EPSG:" + area.code));
    Coordinate back = there.in(Crs.CRS84).geometry().getCoordinate();
    assertThat(Geodesic.WGS84.Inverse(start.getY(), start.getX(), back.y, back.x).s12)
        .isLessThan(0.01);
  }

  @Test
  void goesBetweenTwoNationalGrids() {
    Shape dutch = wkt("<EPSG:28992> POINT(100000 400000)");
    Crs british = Crs.of("EPSG:27700");
    assertThat(dutch.in(british).geometry().distance(dutch.in(Crs.CRS84).in(british).geometry()))
        .isLessThan(5);
  }

  @Test
  void aDatumHasItsOwnShiftInEachRegion() {
    // NAD27; the expected positions are PROJ's.
    Shape cuba = wkt("<EPSG:4267> POINT(22 -80)");
    assertThat(
            cuba.in(Crs.CRS84)
                .geometry()
                .getCoordinate()
                .distance(new Coordinate(-79.999819, 22.000495)))
        .isLessThan(5e-5);
    Shape alaska = wkt("<EPSG:4267> POINT(64 -150)");
    assertThat(
            alaska
                .in(Crs.CRS84)
                .geometry()
                .getCoordinate()
                .distance(new Coordinate(-150.002440, 63.999500)))
        .isLessThan(5e-5);
  }

  @Test
  void aNullShiftChangesNoBit() {
    assertThat(transform("<EPSG:4258> POINT(52.123456789 5.1)", 4326))
        .isEqualTo(new Coordinate(52.123456789, 5.1));
  }

  @Test
  void aMethodThatIsNotImplementedStillHasItsUnits() {
    assertThat(Crs.of("EPSG:8441").metresPerUnit()).isEqualTo(1);
    assertThatThrownBy(() -> transform("POINT(47 -19)", 8441))
        .hasMessageContaining("not implemented");
  }

  @Test
  void refusesWhereAProjectionBreaksDown() {
    assertThatThrownBy(() -> transform("POINT(0 90)", 3857))
        .hasMessageContaining("too far outside");
    assertThatThrownBy(() -> transform("POINT(95 1)", 32632))
        .hasMessageContaining("too far outside");
    assertThatThrownBy(() -> transform("<EPSG:32632> POINT(9e8 9e8)", 4326))
        .hasMessageContaining("too far outside");
    assertThatThrownBy(() -> transform("POINT(10 120)", 3857)).hasMessageContaining("axis order");
  }

  @Test
  void worksWellBeyondTheOfficialAreaOfUse() {
    assertThat(transform("POINT(25 50)", 32632).x).isBetween(1.6e6, 1.7e6);
  }

  @Test
  void neverLeavesOutADatumShift() {
    assertThatThrownBy(() -> transform("<EPSG:4295> POINT(1 110)", 4326))
        .hasMessageContaining("no published shift");
  }

  @Test
  void keepsZAndMWhereOneSideHasNoHeights() {
    Coordinate moved = transform("<EPSG:7415> POINT ZM (155000 463000 12 34)", 4326);
    assertThat(moved.x).isCloseTo(52.155, within(1e-3));
    assertThat(List.of(moved.getZ(), moved.getM())).containsExactly(12.0, 34.0);
  }

  @Test
  void convertsHeightsOverOneDatum() {
    // NAD83 with NAVD88 heights in metres, to a state plane with them in survey feet.
    assertThat(transform("<EPSG:5498> POINT Z (40.7 -74 1200)", 8767).getZ())
        .isCloseTo(3937, within(1e-6));
  }

  @Test
  void refusesHeightsThatNeedAGeoid() {
    Shape amsterdam = wkt("<EPSG:7415> POINT Z (155000 463000 12)");
    assertThatThrownBy(() -> amsterdam.in(Crs.of("EPSG:4979"))).hasMessageContaining("geoid");
    Shape.Pair flat = Shape.inOnePlane(wkt("<EPSG:4979> POINT Z (52 5 0)"), amsterdam);
    assertThat(flat.second().geometry().getCoordinate().x).isCloseTo(52.155, within(1e-3));
  }

  @Test
  void convertsGeocentricPositions() {
    assertThat(transform("POINT Z (90 0 100)", 4978).distance3D(new Coordinate(0, 6378237, 0)))
        .isLessThan(1e-3);
    assertThat(
            transform("<EPSG:4978> POINT Z (0 6378237 0)", 4326)
                .distance3D(new Coordinate(0, 90, 100)))
        .isLessThan(1e-3);
  }

  @Test
  void anUnknownSystemFailsOnlyWhenItMustBeTransformed() {
    Shape moon = wkt("<urn:example:moon> POINT(1 2)");
    assertThat(Shape.inOnePlane(moon, moon).second()).isSameAs(moon);
    assertThatThrownBy(() -> moon.in(Crs.CRS84))
        .hasMessageContaining("Unknown CRS <urn:example:moon>");
  }

  @Test
  void aCancelledLookUpLeavesTheDatabaseUsable() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> transform("POINT(25 60)", 3067))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(transform("POINT(27 60)", 3067).x).isCloseTo(500_000, within(1.0));
  }
}
