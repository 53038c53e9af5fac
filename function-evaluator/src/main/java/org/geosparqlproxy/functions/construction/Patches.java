package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** The polygons of a TIN, a polyhedral surface or any other area. Indexes count from 1. */
public final class Patches {
  private Patches() {}

  /** How many patches there are. */
  public static int count(Shape shape) {
    return patches(shape).size();
  }

  /** One patch. */
  public static Shape patchN(Shape shape, int index) {
    List<Polygon> patches = patches(shape);
    return shape.with(patches.get(Parts.offset(index, patches.size(), "patches")));
  }

  /** The other patches that share a side, in three dimensions, with this one: a multipolygon. */
  public static Shape neighbours(Shape shape, int index) {
    List<Polygon> others = new ArrayList<>(patches(shape));
    Polygon patch = others.remove(Parts.offset(index, others.size(), "patches"));
    Set<Set<Corner>> sides = new HashSet<>(sides(patch));
    return shape.with(
        Geometries.FACTORY.createMultiPolygon(
            others.stream()
                .filter(other -> sides(other).stream().anyMatch(sides::contains))
                .map(
                    other ->
                        Members.polygon(
                            Geometries.rings(other))) // a multipolygon holds no Triangle
                .toArray(Polygon[]::new)));
  }

  /** Whether the patches bound a solid: each side belongs to exactly two of them. */
  public static boolean encloseSolid(Shape shape) {
    Map<Set<Corner>, Integer> uses = new HashMap<>();
    patches(shape)
        .forEach(patch -> sides(patch).forEach(side -> uses.merge(side, 1, Integer::sum)));
    return shape.hasZ() && !uses.isEmpty() && uses.values().stream().allMatch(count -> count == 2);
  }

  private static List<Polygon> patches(Shape shape) {
    List<Polygon> patches = Members.polygons(shape.geometry());
    if (patches.isEmpty() && !shape.geometry().isEmpty()) {
      throw new GeometryException(
          Reason.WRONG_TYPE,
          "Only a surface has patches, not a "
              + shape.geometry().getGeometryType()
              + "; use geof:geometryN for the members of a collection");
    }
    return patches;
  }

  private static List<Set<Corner>> sides(Polygon patch) {
    Cancellation.check();
    List<Set<Corner>> sides = new ArrayList<>();
    for (Coordinate[] ring : Members.paths(patch)) {
      for (int i = 1; i < ring.length; i++) {
        Corner from = new Corner(ring[i - 1]);
        Corner to = new Corner(ring[i]);
        if (!from.equals(to)) {
          sides.add(Set.of(from, to));
        }
      }
    }
    return sides;
  }

  private record Corner(double x, double y, double z) {
    /** Adding zero turns -0.0 into 0.0, which a record would tell apart. */
    Corner(Coordinate point) {
      this(point.x + 0.0, point.y + 0.0, point.getZ() + 0.0);
    }
  }
}
