package org.geosparqlproxy.functions.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;

/** Builds and rebuilds JTS geometries. */
public final class Geometries {
  /** The factory of every geometry that is read: full double precision. */
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Geometries() {}

  /** Wraps the values, vertex after vertex, without copying them. */
  public static CoordinateSequence vertices(double[] values, Ordinates ordinates) {
    return new PackedVertices(values, ordinates);
  }

  public static Point point(double x, double y) {
    return new Point(
        new CoordinateArraySequence(new Coordinate[] {new Coordinate(x, y)}, 2, 0), FACTORY);
  }

  /** A plain GeometryCollection, whatever the members' types. */
  public static Geometry collection(List<? extends Geometry> members) {
    return FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
  }

  /** Whether this is a GeometryCollection and not one of the Multi types. */
  public static boolean isPlainCollection(Geometry geometry) {
    return geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION);
  }

  /** A Multi type if the members are all points, all lines or all polygons; else a collection. */
  public static Geometry narrowestCollection(List<? extends Geometry> members) {
    if (members.isEmpty()) {
      return collection(members);
    }
    if (members.stream().allMatch(Point.class::isInstance)) {
      return FACTORY.createMultiPoint(members.toArray(Point[]::new));
    }
    if (members.stream().allMatch(LineString.class::isInstance)) {
      return FACTORY.createMultiLineString(members.toArray(LineString[]::new));
    }
    if (members.stream().allMatch(Polygon.class::isInstance)) {
      return FACTORY.createMultiPolygon(members.toArray(Polygon[]::new));
    }
    return collection(members);
  }

  /** The direct members of a collection, or else the geometry itself. */
  public static List<Geometry> members(Geometry geometry) {
    List<Geometry> members = new ArrayList<>(geometry.getNumGeometries());
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      members.add(geometry.getGeometryN(i));
    }
    return members;
  }

  /** The shell and then the holes; none for an empty polygon. */
  public static List<LinearRing> rings(Polygon polygon) {
    List<LinearRing> rings = new ArrayList<>();
    if (!polygon.isEmpty()) {
      rings.add(polygon.getExteriorRing());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        rings.add(polygon.getInteriorRingN(i));
      }
    }
    return rings;
  }

  /** A geometry of the same structure and {@link SurfaceKind}s, with each sequence replaced. */
  public static Geometry map(Geometry geometry, UnaryOperator<CoordinateSequence> change) {
    Geometry result = mapStructure(geometry, change);
    SurfaceKind.of(geometry).ifPresent(result::setUserData);
    return result;
  }

  private static Geometry mapStructure(
      Geometry geometry, UnaryOperator<CoordinateSequence> change) {
    if (geometry instanceof Point point) {
      return FACTORY.createPoint(change.apply(point.getCoordinateSequence()));
    }
    if (geometry instanceof LinearRing ring) {
      return mapRing(ring, change);
    }
    if (geometry instanceof LineString line) {
      return FACTORY.createLineString(change.apply(line.getCoordinateSequence()));
    }
    if (geometry instanceof Polygon polygon) {
      LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing()];
      for (int i = 0; i < holes.length; i++) {
        holes[i] = mapRing(polygon.getInteriorRingN(i), change);
      }
      return FACTORY.createPolygon(mapRing(polygon.getExteriorRing(), change), holes);
    }
    List<Geometry> members = members(geometry);
    members.replaceAll(member -> map(member, change));
    if (geometry instanceof MultiPoint) {
      return FACTORY.createMultiPoint(members.toArray(Point[]::new));
    }
    if (geometry instanceof MultiLineString) {
      return FACTORY.createMultiLineString(members.toArray(LineString[]::new));
    }
    if (geometry instanceof MultiPolygon) {
      return FACTORY.createMultiPolygon(members.toArray(Polygon[]::new));
    }
    return collection(members);
  }

  private static LinearRing mapRing(LinearRing ring, UnaryOperator<CoordinateSequence> change) {
    return FACTORY.createLinearRing(change.apply(ring.getCoordinateSequence()));
  }

  /** A copy of the given ordinates, vertex after vertex; NaN where the sequence lacks one. */
  static double[] values(CoordinateSequence vertices, Ordinates ordinates) {
    double[] values = new double[vertices.size() * ordinates.count()];
    int at = 0;
    for (int i = 0; i < vertices.size(); i++) {
      values[at++] = vertices.getX(i);
      values[at++] = vertices.getY(i);
      if (ordinates.hasZ()) {
        values[at++] = vertices.getZ(i);
      }
      if (ordinates.hasM()) {
        values[at++] = vertices.getM(i);
      }
    }
    return values;
  }
}
