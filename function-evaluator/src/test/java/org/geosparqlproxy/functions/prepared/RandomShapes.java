package org.geosparqlproxy.functions.prepared;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.graph.NodeFactory;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Literals;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Seeded geometries on a coarse grid of whole numbers, so that vertices and edges often meet. */
public final class RandomShapes {
  private final Random random;
  private final int size;

  public RandomShapes(Random random, int size) {
    this.random = random;
    this.size = size;
  }

  public static Shape wkt(String text) {
    return literal(text, Format.WKT);
  }

  public static Shape literal(String text, Format format) {
    return Literals.read(NodeFactory.createLiteralDT(text, new BaseDatatype(format.datatype())));
  }

  public static Shape shape(Geometry geometry) {
    return Shape.of(geometry, Crs.CRS84, Format.WKT);
  }

  /** Points, lines or a valid area; never empty. */
  public Geometry uniform() {
    return switch (random.nextInt(8)) {
      case 0 -> point();
      case 1 -> several(this::point);
      case 2 -> line();
      case 3 -> several(this::line);
      case 4 -> rectangle();
      case 5 -> polygon();
      case 6 -> tiles();
      default -> validOr(() -> FACTORY.buildGeometry(List.of(polygon(), polygon())));
    };
  }

  /** Also empty geometries, rings that cross themselves, overlapping parts and collections. */
  public Geometry any() {
    return switch (random.nextInt(12)) {
      case 0 -> FACTORY.createEmpty(random.nextInt(4) - 1);
      case 1 -> ring(4);
      case 2 -> several(this::polygon);
      case 3 -> Geometries.collection(List.of(uniform(), uniform()));
      case 4, 5 -> point();
      default -> uniform();
    };
  }

  public Geometry point() {
    return FACTORY.createPoint(vertex());
  }

  public Geometry line() {
    return validOr(
        () ->
            FACTORY.createLineString(
                Stream.generate(this::vertex)
                    .limit(2 + random.nextInt(4))
                    .toArray(Coordinate[]::new)));
  }

  public Geometry rectangle() {
    int x = random.nextInt(size);
    int y = random.nextInt(size);
    return FACTORY.toGeometry(
        new Envelope(x, x + 1 + random.nextInt(size - x), y, y + 1 + random.nextInt(size - y)));
  }

  public Geometry polygon() {
    return validOr(() -> ring(3 + random.nextInt(3)));
  }

  /** A union of half squares: it has holes, islands, and rings that touch at points. */
  public Geometry tiles() {
    List<Geometry> tiles = new ArrayList<>(List.of(triangle(0, 0, 1, 0, 1, 1)));
    double density = random.nextDouble();
    for (int x = 0; x < size; x++) {
      for (int y = 0; y < size; y++) {
        if (random.nextDouble() < density) {
          tiles.add(triangle(x, y, x + 1, y, x + 1, y + 1));
        }
        if (random.nextDouble() < density) {
          tiles.add(triangle(x, y, x, y + 1, x + 1, y + 1));
        }
      }
    }
    return OverlayNGRobust.union(tiles);
  }

  private static Geometry triangle(int x1, int y1, int x2, int y2, int x3, int y3) {
    Coordinate first = new Coordinate(x1, y1);
    return FACTORY.createPolygon(
        new Coordinate[] {first, new Coordinate(x2, y2), new Coordinate(x3, y3), first});
  }

  private Geometry ring(int corners) {
    Coordinate[] ring = Stream.generate(this::vertex).limit(corners + 1).toArray(Coordinate[]::new);
    ring[corners] = ring[0];
    return FACTORY.createPolygon(ring);
  }

  private Geometry several(Supplier<Geometry> member) {
    return FACTORY.buildGeometry(Stream.generate(member).limit(2 + random.nextInt(2)).toList());
  }

  private static Geometry validOr(Supplier<Geometry> retry) {
    return Stream.generate(retry).filter(Geometry::isValid).findFirst().orElseThrow();
  }

  private Coordinate vertex() {
    return new Coordinate(random.nextInt(size + 1), random.nextInt(size + 1));
  }
}
