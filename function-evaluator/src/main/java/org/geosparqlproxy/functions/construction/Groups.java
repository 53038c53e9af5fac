package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.Geometry;

/** Constructions from one or more shapes, in the CRS and format of the first. */
public final class Groups {
  private Groups() {}

  /** The points that are in any member. */
  public static Shape union(List<Shape> members) {
    return Overlays.unionOfAll(inFirstCrs(members));
  }

  /** A geometry collection of the members, in order. A DGGS literal can hold only their union. */
  public static Shape collect(List<Shape> members) {
    return members.get(0).cells().isPresent()
        ? union(members)
        : members.get(0).with(collection(members));
  }

  /** Applies a construction to the collection of the members. */
  public static Shape construct(List<Shape> members, UnaryOperator<Shape> construction) {
    Shape first = members.get(0);
    // WKT, so that the first member's format coarsens only the result.
    Shape all = Shape.of(collection(members), first.crs(), Format.WKT);
    return first.with(construction.apply(all).geometry());
  }

  private static Geometry collection(List<Shape> members) {
    return Geometries.collection(inFirstCrs(members).stream().map(Shape::geometry).toList());
  }

  private static List<Shape> inFirstCrs(List<Shape> members) {
    Crs crs = members.get(0).crs();
    List<Shape> moved = new ArrayList<>(members.size());
    for (Shape member : members) {
      Cancellation.check();
      moved.add(member.in(crs));
    }
    return moved;
  }
}
