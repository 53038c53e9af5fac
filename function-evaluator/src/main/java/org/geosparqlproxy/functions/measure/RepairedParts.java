package org.geosparqlproxy.functions.measure;

import java.util.List;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/**
 * A geometry with each polygon repaired on its own. The lobes of a bow tie then add up where they
 * would cancel, and, unlike in {@link Shape#valid}, members that overlap each count in full.
 */
public final class RepairedParts {
  private final Geometry geometry;

  private RepairedParts(Shape shape) {
    geometry = repair(shape.geometry(), shape);
  }

  /** The shape's own geometry, if it needs no repair. */
  @SuppressWarnings("ReferenceEquality") // valid() returns the same instance for a sound geometry
  public static Geometry of(Shape shape) {
    Geometry geometry = shape.geometry();
    if (geometry instanceof Polygon) {
      return shape.valid();
    }
    if (geometry.getDimension() < 2
        || (geometry instanceof Polygonal && shape.valid() == geometry)) {
      return geometry;
    }
    return shape.derived(RepairedParts.class, RepairedParts::new).geometry;
  }

  private static Geometry repair(Geometry part, Shape whole) {
    if (part instanceof GeometryCollection) {
      List<Geometry> members = Geometries.members(part);
      members.replaceAll(member -> repair(member, whole));
      return Geometries.collection(members);
    }
    return part instanceof Polygon ? Shape.of(part, whole.crs(), Format.WKT).valid() : part;
  }
}
