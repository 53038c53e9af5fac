package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * Set operations, planar in the first geometry's CRS. A collection stands for the union of its
 * members, and an invalid polygon is repaired first.
 */
public final class Overlays {
  private Overlays() {}

  /** The points that are in both. */
  public static Shape intersection(Shape a, Shape b) {
    return overlay(a, b, OverlayNG.INTERSECTION);
  }

  /** The points that are in either. */
  public static Shape union(Shape a, Shape b) {
    return overlay(a, b, OverlayNG.UNION);
  }

  /** The points of the first that are not in the second. */
  public static Shape difference(Shape a, Shape b) {
    return overlay(a, b, OverlayNG.DIFFERENCE);
  }

  /** The points that are in just one of the two. */
  public static Shape symDifference(Shape a, Shape b) {
    return overlay(a, b, OverlayNG.SYMDIFFERENCE);
  }

  /** The points that are in any of one or more shapes of one CRS. */
  static Shape unionOfAll(List<Shape> shapes) {
    return unionOfCells(shapes).orElseGet(() -> unionInPlane(shapes));
  }

  /** Empty unless all the shapes are cells of one grid. Halving keeps the operands balanced. */
  private static Optional<Shape> unionOfCells(List<Shape> shapes) {
    Cancellation.check();
    if (shapes.size() == 1) {
      return Optional.of(shapes.get(0)).filter(shape -> shape.cells().isPresent());
    }
    int half = shapes.size() / 2;
    return unionOfCells(shapes.subList(0, half))
        .flatMap(
            left ->
                unionOfCells(shapes.subList(half, shapes.size()))
                    .flatMap(right -> Shape.overlayCells(left, right, OverlayNG.UNION)));
  }

  private static Shape unionInPlane(List<Shape> shapes) {
    Shape first = shapes.get(0);
    GeometryFactory factory = first.geometry().getFactory();
    List<Polygon> polygons = new ArrayList<>();
    List<Geometry> others = new ArrayList<>();
    for (Shape shape : shapes) {
      Cancellation.check();
      for (Geometry member : Members.all(shape.valid())) {
        if (member instanceof Polygon polygon) {
          polygons.add(polygon);
        } else {
          others.add(member);
        }
      }
    }
    if (polygons.isEmpty() && others.isEmpty()) {
      return first;
    }
    Geometry union = unite(polygons, factory);
    if (!others.isEmpty()) {
      others.add(union);
      union = RobustOverlay.union(others, factory);
    }
    return first.with(ExtraOrdinates.restore(union, shapes));
  }

  /**
   * The union of valid polygons. Real coverages have a flaw here and there, so when the fast path
   * declines, each half gets its own chance and only the halves with a flaw are overlaid within.
   */
  private static Geometry unite(List<Polygon> polygons, GeometryFactory factory) {
    if (polygons.size() <= 1) {
      return Members.areas(polygons, factory);
    }
    return CoverageUnion.of(polygons, factory).orElseGet(() -> uniteHalves(polygons, factory));
  }

  private static Geometry uniteHalves(List<Polygon> polygons, GeometryFactory factory) {
    Envelope centres = new Envelope();
    polygons.forEach(polygon -> centres.expandToInclude(centre(polygon)));
    int axis = centres.getWidth() >= centres.getHeight() ? Coordinate.X : Coordinate.Y;
    List<Polygon> sorted = new ArrayList<>(polygons);
    sorted.sort(Comparator.comparingDouble(polygon -> centre(polygon).getOrdinate(axis)));
    int half = sorted.size() / 2;
    Geometry union =
        RobustOverlay.of(
            unite(sorted.subList(0, half), factory),
            unite(sorted.subList(half, sorted.size()), factory),
            OverlayNG.UNION);
    return Members.areas(Members.polygons(union), factory);
  }

  private static Coordinate centre(Polygon polygon) {
    return polygon.getEnvelopeInternal().centre();
  }

  private static Shape overlay(Shape a, Shape b, int operation) {
    return Shape.overlayCells(a, b, operation).orElseGet(() -> overlayInPlane(a, b, operation));
  }

  private static Shape overlayInPlane(Shape a, Shape b, int operation) {
    Shape.Pair pair = Shape.inOnePlane(a, b);
    Geometry first = pair.first().valid();
    Geometry second = pair.second().valid();
    Geometry result =
        isMixed(first) || isMixed(second)
            ? overlayLayers(first, second, operation)
            : RobustOverlay.of(first, second, operation);
    return pair.first().with(ExtraOrdinates.restore(result, List.of(pair.first(), pair.second())));
  }

  private static boolean isMixed(Geometry geometry) {
    return geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION);
  }

  /**
   * JTS overlays one dimension at a time, so a collection is split into points, lines and areas.
   */
  private static Geometry overlayLayers(Geometry a, Geometry b, int operation) {
    List<Geometry> first = layers(a);
    List<Geometry> second = layers(b);
    List<Geometry> pieces = new ArrayList<>();
    switch (operation) {
      case OverlayNG.INTERSECTION ->
          first.forEach(x -> second.forEach(y -> pieces.add(RobustOverlay.of(x, y, operation))));
      case OverlayNG.DIFFERENCE -> pieces.addAll(subtract(first, second));
      case OverlayNG.SYMDIFFERENCE -> {
        pieces.addAll(subtract(first, second));
        pieces.addAll(subtract(second, first));
      }
      default -> {
        pieces.addAll(first);
        pieces.addAll(second);
      }
    }
    pieces.removeIf(Geometry::isEmpty);
    return pieces.isEmpty()
        ? a.getFactory().createGeometryCollection()
        : RobustOverlay.union(pieces, a.getFactory());
  }

  private static List<Geometry> subtract(List<Geometry> layers, List<Geometry> removed) {
    List<Geometry> remains = new ArrayList<>();
    for (Geometry layer : layers) {
      Geometry rest = layer;
      for (Geometry other : removed) {
        if (!rest.isEmpty() && other.getDimension() >= rest.getDimension()) {
          rest = RobustOverlay.of(rest, other, OverlayNG.DIFFERENCE);
        }
      }
      remains.add(rest);
    }
    return remains;
  }

  private static List<Geometry> layers(Geometry geometry) {
    GeometryFactory factory = geometry.getFactory();
    List<Geometry> layers = new ArrayList<>();
    layers.add(Members.areas(Members.polygons(geometry), factory));
    layers.add(factory.buildGeometry(Members.lines(geometry)));
    layers.add(factory.buildGeometry(Members.points(geometry)));
    layers.removeIf(Geometry::isEmpty);
    return layers;
  }
}
