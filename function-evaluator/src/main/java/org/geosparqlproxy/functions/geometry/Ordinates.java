package org.geosparqlproxy.functions.geometry;

import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Which numbers each vertex has. */
public enum Ordinates {
  XY(false, false),
  XYZ(true, false),
  XYM(false, true),
  XYZM(true, true);

  private final boolean z;
  private final boolean m;

  Ordinates(boolean z, boolean m) {
    this.z = z;
    this.m = m;
  }

  public static Ordinates of(boolean z, boolean m) {
    return z ? (m ? XYZM : XYZ) : (m ? XYM : XY);
  }

  /** The ordinates that every vertex has. JTS marks a missing one with NaN. */
  public static Ordinates of(Geometry geometry) {
    if (geometry instanceof Point point) {
      return of(point.getCoordinateSequence());
    }
    if (geometry instanceof LineString line) {
      return of(line.getCoordinateSequence());
    }
    if (geometry instanceof Polygon polygon) {
      Ordinates shared = of(polygon.getExteriorRing());
      for (int i = 0; i < polygon.getNumInteriorRing() && shared != XY; i++) {
        shared = shared.and(of(polygon.getInteriorRingN(i)));
      }
      return shared;
    }
    Ordinates shared = geometry.getNumGeometries() == 0 ? XY : XYZM;
    boolean allEmpty = geometry.isEmpty();
    for (int i = 0; i < geometry.getNumGeometries() && shared != XY; i++) {
      Geometry member = geometry.getGeometryN(i);
      if (allEmpty || !member.isEmpty()) {
        shared = shared.and(of(member));
      }
    }
    return shared;
  }

  private static Ordinates of(CoordinateSequence vertices) {
    // JTS's own empty sequences claim a Z whatever they were made from.
    if (vertices.size() == 0 && !(vertices instanceof PackedVertices)) {
      return XY;
    }
    boolean z = vertices.hasZ();
    boolean m = vertices.hasM();
    for (int i = 0; i < vertices.size() && (z || m); i++) {
      z = z && !Double.isNaN(vertices.getZ(i));
      m = m && !Double.isNaN(vertices.getM(i));
    }
    return of(z, m);
  }

  public boolean hasZ() {
    return z;
  }

  public boolean hasM() {
    return m;
  }

  /** Numbers per vertex: 2 to 4. */
  public int count() {
    return 2 + (z ? 1 : 0) + (m ? 1 : 0);
  }

  Ordinates and(Ordinates other) {
    return of(z && other.z, m && other.m);
  }
}
