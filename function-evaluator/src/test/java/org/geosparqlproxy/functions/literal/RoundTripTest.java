package org.geosparqlproxy.functions.literal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.jena.graph.Node;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.geosparqlproxy.functions.geometry.Shape;

/** Each format gives back what it was given, to the last bit, as far as it can hold it. */
class RoundTripTest {
  private static final List<String> CRS_PREFIXES =
      List.of("", "<EPSG:4326> ", "<EPSG:27700> ", "<urn:example:site&grid> ");

  @Property(tries = 300, seed = "1")
  void wktAndEwkbKeepEverything(@ForAll("wkt") String wkt, @ForAll @IntRange(max = 3) int crs) {
    Shape shape = Literals.read(CRS_PREFIXES.get(crs) + wkt, Format.WKT);
    assertSame(through(shape, Format.WKT), shape);
    assertSame(through(shape, Format.EWKB), shape);
  }

  @Property(tries = 300, seed = "2")
  void gmlKeepsAllButM(@ForAll("wkt") String wkt, @ForAll @IntRange(max = 3) int crs) {
    Shape shape = Literals.read(CRS_PREFIXES.get(crs) + wkt, Format.WKT);
    Shape back = through(shape, Format.GML);
    assertSame(back, shape.as(Format.GML));
    assertSame(Literals.read(Conversions.asGml(shape, "3.1")), back);
    assertSameXyz(back, shape);
    assertThat(GeometryType.of(back.geometry())).isEqualTo(GeometryType.of(shape.geometry()));
    if (!wkt.contains("TIN") && !wkt.contains("POLYHEDRAL")) {
      assertSameXyz(Literals.read(Conversions.asGml(shape, "2")), shape);
    }
  }

  @Property(tries = 300, seed = "3")
  void geoJsonAndKmlKeepXyz(@ForAll("wkt") String wkt) {
    Shape shape = Literals.read(wkt, Format.WKT);
    assertSame(through(shape, Format.GEOJSON), shape.as(Format.GEOJSON));
    assertSameXyz(through(shape, Format.GEOJSON), shape);
    assertSameXyz(through(shape, Format.KML), shape);
  }

  private static Shape through(Shape shape, Format format) {
    Node literal = Literals.write(shape.as(format));
    assertThat(literal.getLiteralDatatypeURI()).isEqualTo(format.datatype());
    return Literals.read(literal);
  }

  private static void assertSame(Shape actual, Shape expected) {
    assertThat(actual.crs()).isEqualTo(expected.crs());
    assertThat(actual.ordinates()).isEqualTo(expected.ordinates());
    assertThat(actual.surfaceKind()).isEqualTo(expected.surfaceKind());
    assertThat(actual.geometry().equalsExact(expected.geometry())).isTrue();
    assertThat(ordinates(actual, true)).isEqualTo(ordinates(expected, true));
  }

  private static void assertSameXyz(Shape actual, Shape expected) {
    assertThat(actual.ordinates()).isEqualTo(Ordinates.of(expected.hasZ(), false));
    assertThat(ordinates(actual, false)).isEqualTo(ordinates(expected, false));
  }

  private static List<List<Double>> ordinates(Shape shape, boolean withM) {
    return Arrays.stream(shape.geometry().getCoordinates())
        .map(c -> List.of(c.x, c.y, c.getZ(), withM ? c.getM() : 0))
        .toList();
  }

  @Provide
  Arbitrary<String> wkt() {
    return Arbitraries.of(Ordinates.class).flatMap(ordinates -> geometry(ordinates, 2));
  }

  private static Arbitrary<String> geometry(Ordinates ordinates, int depth) {
    Arbitrary<Double> anyBits =
        Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong()))
            .filter(Double::isFinite);
    Arbitrary<String> vertex =
        Arbitraries.oneOf(List.of(anyBits, Arbitraries.doubles().between(-180, 180).ofScale(7)))
            .map(String::valueOf)
            .list()
            .ofSize(ordinates.count())
            .map(numbers -> String.join(" ", numbers));
    Arbitrary<String> point = list(vertex, 1, 1);
    Arbitrary<String> line = list(vertex, 2, 4);
    Arbitrary<String> polygon = list(ring(vertex, 5), 1, 3);
    Arbitrary<String> triangle = list(ring(vertex, 3), 1, 1);
    List<Arbitrary<String>> types = new ArrayList<>();
    String tag = " " + ordinates.name().substring(2);
    types.add(point.map(body -> "POINT" + tag + body));
    types.add(line.map(body -> "LINESTRING" + tag + body));
    types.add(polygon.map(body -> "POLYGON" + tag + body));
    types.add(triangle.map(body -> "TRIANGLE" + tag + body));
    types.add(list(point, 1, 3).map(body -> "MULTIPOINT" + tag + body));
    types.add(list(line, 1, 3).map(body -> "MULTILINESTRING" + tag + body));
    types.add(list(polygon, 1, 2).map(body -> "MULTIPOLYGON" + tag + body));
    types.add(list(polygon, 1, 2).map(body -> "POLYHEDRALSURFACE" + tag + body));
    types.add(list(triangle, 1, 3).map(body -> "TIN" + tag + body));
    if (ordinates == Ordinates.XY) {
      types.add(Arbitraries.of(GeometryType.class).map(type -> type + " EMPTY"));
    }
    if (depth > 0) {
      types.add(
          list(geometry(ordinates, depth - 1), 1, 3).map(body -> "GEOMETRYCOLLECTION" + body));
    }
    return Arbitraries.oneOf(types).withoutEdgeCases();
  }

  private static Arbitrary<String> ring(Arbitrary<String> vertex, int most) {
    return vertex
        .list()
        .ofMinSize(3)
        .ofMaxSize(most)
        .map(corners -> "(" + String.join(",", corners) + "," + corners.get(0) + ")");
  }

  private static Arbitrary<String> list(Arbitrary<String> item, int least, int most) {
    return item.list()
        .ofMinSize(least)
        .ofMaxSize(most)
        .map(items -> "(" + String.join(",", items) + ")");
  }
}
