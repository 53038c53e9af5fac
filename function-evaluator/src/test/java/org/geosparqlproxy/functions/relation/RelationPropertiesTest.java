package org.geosparqlproxy.functions.relation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geosparqlproxy.functions.prepared.RandomShapes.shape;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.PreparedShape;
import org.geosparqlproxy.functions.prepared.RandomShapes;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relate.RelateOp;
import org.locationtech.jts.operation.relateng.RelateNG;

class RelationPropertiesTest {
  private static final Map<Relation, Relation> CONVERSES =
      Map.of(
          Relation.SF_WITHIN, Relation.SF_CONTAINS,
          Relation.SF_CONTAINS, Relation.SF_WITHIN,
          Relation.EH_COVERS, Relation.EH_COVERED_BY,
          Relation.EH_COVERED_BY, Relation.EH_COVERS,
          Relation.EH_INSIDE, Relation.EH_CONTAINS,
          Relation.EH_CONTAINS, Relation.EH_INSIDE,
          Relation.RCC8_TPP, Relation.RCC8_TPPI,
          Relation.RCC8_TPPI, Relation.RCC8_TPP,
          Relation.RCC8_NTPP, Relation.RCC8_NTPPI,
          Relation.RCC8_NTPPI, Relation.RCC8_NTPP);

  private static final List<Criterion> CELL_VALUES =
      IntStream.range(0, 36)
          .mapToObj(i -> Criterion.of("*".repeat(i / 4) + value(i) + "*".repeat(8 - i / 4)))
          .toList();

  /** Every number up to 18 divides it, so on a grid of 3 all crossings are at whole numbers. */
  private static final AffineTransformation EXACT =
      AffineTransformation.scaleInstance(12_252_240, 12_252_240);

  /** Each has rare faults: RelateNG overlooks some ends of multilines, and RelateOp rounds. */
  @Property(tries = 4000, seed = "1")
  void theMatrixIsTheOneThatJtsFinds(@ForAll Random random) {
    RandomShapes shapes = new RandomShapes(random, 2 + random.nextInt(2));
    Geometry a = shapes.uniform();
    Geometry b = shapes.uniform();

    assertThat(matrix(shape(a), shape(b)))
        .as("%s and %s", a, b)
        .isIn(
            RelateNG.relate(a, b).toString(),
            RelateOp.relate(EXACT.transform(a), EXACT.transform(b)).toString());
  }

  @Property(tries = 1500, seed = "7")
  void theSearchForCollectionsAgreesOnUniformShapes(@ForAll Random random) {
    RandomShapes shapes = new RandomShapes(random, 2 + random.nextInt(5));
    AffineTransformation stretch = AffineTransformation.scaleInstance(0.125, -3).translate(7, 1);
    Shape a = shape(stretch.transform(shapes.uniform()));
    Shape b = shape(stretch.transform(shapes.uniform()));

    assertThat(
            CollectionSearch.matches(
                PreparedShape.of(a), PreparedShape.of(b), Patterns.anyOf(matrix(a, b))))
        .as("%s and %s", a, b)
        .isTrue();
  }

  @Property(tries = 500, seed = "2")
  void simpleFeaturesRelationsAreThoseOfJts(@ForAll Random random) {
    RandomShapes shapes = new RandomShapes(random, 3);
    Geometry a = shapes.uniform();
    Geometry b = shapes.uniform();
    IntersectionMatrix matrix = RelateOp.relate(EXACT.transform(a), EXACT.transform(b));

    Map.of(
            Relation.SF_EQUALS, matrix.isEquals(a.getDimension(), b.getDimension()),
            Relation.SF_DISJOINT, matrix.isDisjoint(),
            Relation.SF_INTERSECTS, matrix.isIntersects(),
            Relation.SF_TOUCHES, matrix.isTouches(a.getDimension(), b.getDimension()),
            Relation.SF_WITHIN, matrix.isWithin(),
            Relation.SF_CONTAINS, matrix.isContains(),
            Relation.SF_OVERLAPS, matrix.isOverlaps(a.getDimension(), b.getDimension()),
            Relation.SF_CROSSES, matrix.isCrosses(a.getDimension(), b.getDimension()))
        .forEach(
            (relation, expected) ->
                assertThat(relation.holds(shape(a), shape(b)))
                    .as("%s of %s and %s", relation, a, b)
                    .isEqualTo(expected));
  }

  @Property(tries = 1000, seed = "3")
  void eachRelationAgreesWithItsConverse(@ForAll Random random) {
    RandomShapes shapes = new RandomShapes(random, 3);
    Shape a = shape(shapes.any());
    Shape b = shape(shapes.any());

    for (Relation relation : Relation.values()) {
      assertThat(relation.holds(a, b))
          .as("%s of %s and %s", relation, a, b)
          .isEqualTo(CONVERSES.getOrDefault(relation, relation).holds(b, a));
    }
  }

  @Property(tries = 1500, seed = "4")
  void aCollectionCoversEachMemberAndEqualsItself(@ForAll Random random) {
    RandomShapes shapes = new RandomShapes(random, 7);
    List<Geometry> members = Stream.generate(shapes::uniform).limit(2).toList();
    Shape all = shape(Geometries.collection(members));

    assertThat(Relation.SF_EQUALS.holds(all, shape(Geometries.collection(members))))
        .as("%s equals itself", all)
        .isTrue();
    for (Geometry member : members) {
      assertThat(Relation.relate(all, shape(member), "******FF*"))
          .as("%s covers %s", all, member)
          .isTrue();
    }
  }

  @Property(tries = 1000, seed = "5")
  void overlappingPolygonsRelateAsTheirUnion(@ForAll Random random) {
    RandomShapes shapes = new RandomShapes(random, 3);
    List<Geometry> parts = Stream.generate(shapes::polygon).limit(2 + random.nextInt(3)).toList();
    Geometry together = Geometries.narrowestCollection(parts);
    Geometry union = OverlayNGRobust.union(EXACT.transform(together));
    Geometry other =
        random.nextBoolean()
            ? shapes.uniform()
            : Geometries.collection(List.of(shapes.uniform(), shapes.uniform()));

    assertThat(matrix(shape(together), shape(other)))
        .as("%s and %s", together, other)
        .isEqualTo(matrix(shape(union), shape(EXACT.transform(other))));
  }

  @Property(tries = 30, seed = "6")
  void pointsAreLocatedAsJtsLocatesThem(@ForAll Random random) {
    RandomShapes shapes = new RandomShapes(random, 12);
    Geometry area = random.nextBoolean() ? shapes.tiles() : shapes.polygon();
    Shape prepared = shape(area);
    RelateNG reference = RelateNG.prepare(area);

    for (int i = 0; i < 400; i++) {
      Geometry point = Geometries.point(random.nextInt(49) / 4.0, random.nextInt(49) / 4.0);
      assertThat(Relation.relate(prepared, shape(point), reference.evaluate(point).toString()))
          .as("%s and %s", area, point)
          .isTrue();
    }
  }

  /** Asks for each cell alone, so that every early exit is taken too. */
  private static String matrix(Shape a, Shape b) {
    return IntStream.range(0, CELL_VALUES.size())
        .filter(i -> CELL_VALUES.get(i).holds(a, b))
        .mapToObj(RelationPropertiesTest::value)
        .collect(Collectors.joining());
  }

  private static String value(int question) {
    return String.valueOf("F012".charAt(question % 4));
  }
}
