package org.geosparqlproxy.functions.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.functions.prepared.RandomShapes.wkt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geosparqlproxy.functions.distance.Distances;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Conversions;
import org.geosparqlproxy.functions.prepared.RandomShapes;
import org.geosparqlproxy.functions.relation.Relation;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

class SpatialIndexTest {
  /** Mid-latitudes, both sides of the antimeridian, past it, the poles, and past one. */
  private static final int[][] PLACES = {
    {8, 46}, {9, 47}, {177, 10}, {-180, 10}, {179, 9}, {20, 87}, {-160, 87}, {0, -90}, {60, 89}
  };

  @Property(tries = 60, seed = "1")
  void searchFindsWhatTestingEveryPairFinds(@ForAll Random random) {
    List<Shape> members = members(random);
    SpatialIndex index = indexOf(members);

    for (int i = 0; i < 25; i++) {
      assertSearchIsExact(index, members, anyShape(random), anyRole(random), anyCondition(random));
    }
  }

  @Property(tries = 40, seed = "2")
  void nearestIsTheErrorsAndTheNearestWithTheirTies(@ForAll Random random) {
    List<Shape> members = members(random);
    Shape probe = anyShape(random);
    Argument probeIs = anyRole(random);
    int k = 1 + random.nextInt(8);
    double[] metres = members.stream().mapToDouble(m -> metresOrNaN(probe, probeIs, m)).toArray();
    double kth = Arrays.stream(metres).filter(d -> d >= 0).sorted().limit(k).max().orElse(0);

    assertThat(indexOf(members).nearest(probe, probeIs, k))
        .containsExactly(
            IntStream.range(0, metres.length)
                .filter(id -> !(metres[id] > kth * (1 + 1e-12)))
                .toArray());
  }

  @Property(tries = 10, seed = "3")
  void aDeepTreeOfPointsIsSearchedExactlyFromManyThreads(@ForAll Random random) {
    List<Shape> points =
        Stream.generate(
                () -> Geometries.point(random.nextInt(200) / 20.0, random.nextInt(200) / 20.0))
            .limit(1 + random.nextInt(3000))
            .map(RandomShapes::shape)
            .toList();
    SpatialIndex index = indexOf(points);
    Shape area = RandomShapes.shape(new RandomShapes(random, 9).tiles());

    Stream.of(Relation.values())
        .parallel()
        .forEach(
            r -> assertSearchIsExact(index, points, area, Argument.SECOND, new Condition.Holds(r)));
    assertSearchIsExact(index, points, points.get(0), Argument.FIRST, new Condition.Within(3e5));
  }

  /** Around the antimeridian, the poles and a corner of three faces, at mixed resolutions. */
  @Property(tries = 6, seed = "4")
  void cellsAreFoundThoughTheirFootprintsMayBeApart(@ForAll Random random) {
    double[][] places = {{180, 10}, {0, 90}, {90, 41.9}, {30, -84}, {180, 75}, {7, 46}};
    double[] place = places[random.nextInt(places.length)];
    boolean h3 = random.nextBoolean();
    List<Shape> cells = Stream.generate(() -> cellNear(place, h3, random)).limit(25).toList();
    SpatialIndex index = indexOf(cells);

    for (Shape probe : cells) {
      for (Relation relation : List.of(Relation.SF_INTERSECTS, Relation.SF_WITHIN)) {
        assertSearchIsExact(index, cells, probe, anyRole(random), new Condition.Holds(relation));
      }
    }
  }

  private static Shape cellNear(double[] place, boolean h3, Random random) {
    double x = Math.IEEEremainder(place[0] + random.nextDouble(-3, 3), 360);
    double y = Math.min(89.99, place[1] + random.nextDouble(-2, 2));
    return Conversions.asDggs(
        RandomShapes.shape(Geometries.point(x, y)),
        "https://w3id.org/dggs/" + (h3 ? "h3" : "auspix"),
        Integer.toString(1 + random.nextInt(4)));
  }

  @Test
  void shapesComeBackAsTheyWentIn() {
    Shape line = wkt("LINESTRING(0 0,1 1)");
    SpatialIndex index =
        SpatialIndex.builder()
            .add(wkt("<EPSG:4326> POINT(1 2)").as(Format.GML))
            .add(null)
            .add(line)
            .add(wkt("POINT Z (1 2 3)"))
            .build();

    assertThat(index.size()).isEqualTo(4);
    assertThat(index.shape(0)).hasToString("GML " + Crs.of("EPSG:4326") + " POINT (1 2)");
    assertThat(index.shape(1)).isNull();
    assertThat(index.shape(2)).isSameAs(line);
    assertThat(index.shape(3).hasZ()).isTrue();
  }

  @Test
  void aPointCostsAFewDozenBytes() {
    List<Shape> points =
        IntStream.range(0, 10_000)
            .mapToObj(i -> RandomShapes.shape(Geometries.point(i, i)))
            .toList();

    assertThat(indexOf(points).weight() / points.size()).isBetween(40L, 60L);
  }

  private static void assertSearchIsExact(
      SpatialIndex index, List<Shape> members, Shape probe, Argument probeIs, Condition condition) {
    List<Integer> expected = new ArrayList<>();
    int errors = 0;
    for (int id = 0; id < members.size(); id++) {
      Shape member = members.get(id);
      try {
        if (member != null
            && (probeIs == Argument.FIRST
                ? condition.test(probe, member)
                : condition.test(member, probe))) {
          expected.add(id);
        }
      } catch (GeometryException e) {
        errors++;
      }
    }
    List<Integer> found = new ArrayList<>();
    List<GeometryException> skipped = new ArrayList<>();

    index.search(probe, probeIs, condition, found::add, skipped::add);

    assertThat(found.stream().sorted().toList())
        .as("%s with %s as %s", condition, probe, probeIs)
        .isEqualTo(expected);
    assertThat(skipped).as("%s with %s as %s", condition, probe, probeIs).hasSize(errors);
  }

  private static double metresOrNaN(Shape probe, Argument probeIs, Shape member) {
    if (member == null) {
      return Double.NaN;
    }
    try {
      return probeIs == Argument.FIRST
          ? Distances.metres(probe, member)
          : Distances.metres(member, probe);
    } catch (GeometryException e) {
      return Double.NaN;
    }
  }

  private static SpatialIndex indexOf(List<Shape> members) {
    SpatialIndex.Builder builder = SpatialIndex.builder();
    members.forEach(builder::add);
    return builder.build();
  }

  private static List<Shape> members(Random random) {
    return Stream.generate(() -> random.nextInt(20) == 0 ? null : anyShape(random))
        .limit(random.nextInt(120))
        .toList();
  }

  private static Shape anyShape(Random random) {
    int[] place = PLACES[random.nextInt(PLACES.length)];
    Geometry geometry =
        AffineTransformation.translationInstance(place[0], place[1])
            .transform(new RandomShapes(random, 3).any());
    Shape shape = RandomShapes.shape(geometry);
    return switch (random.nextInt(10)) {
      case 0 -> Shape.of(geometry, Crs.of("urn:site:grid"), Format.WKT);
      case 1, 2 -> place[1] == 89 ? shape : shape.in(Crs.of("EPSG:4326"));
      case 3, 4, 5 -> place[1] == 46 ? shape.in(Crs.of("EPSG:32632")) : shape;
      default -> shape;
    };
  }

  private static Argument anyRole(Random random) {
    return random.nextBoolean() ? Argument.FIRST : Argument.SECOND;
  }

  private static Condition anyCondition(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> new Condition.Within(List.of(-1.0, 0.0, 1.2e5, 7e5, 3e7).get(random.nextInt(5)));
      case 1 ->
          new Condition.Matches(
              List.of("T********", "FF*FF****", "**2******", "*********", "F***0****")
                  .get(random.nextInt(5)));
      default -> new Condition.Holds(List.of(Relation.values()).get(random.nextInt(24)));
    };
  }
}
