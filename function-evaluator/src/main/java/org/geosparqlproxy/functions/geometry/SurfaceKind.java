package org.geosparqlproxy.functions.geometry;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * The Simple Features types that JTS lacks. A Triangle is a {@link Polygon}; a TIN or a
 * PolyhedralSurface is a plain {@code GeometryCollection} of its patches, because patches share
 * edges and a MultiPolygon's parts may not. The kind rides in the geometry's user data, so it
 * survives inside a collection.
 */
public enum SurfaceKind {
  TRIANGLE,
  TIN,
  POLYHEDRAL_SURFACE;

  /** Empty for the ordinary JTS types. */
  public static Optional<SurfaceKind> of(Geometry geometry) {
    return geometry.getUserData() instanceof SurfaceKind kind
        ? Optional.of(kind)
        : Optional.empty();
  }

  /** Whether the polygon is empty, or has three corners and no hole. */
  public static boolean isTriangular(Polygon polygon) {
    return polygon.isEmpty() || (polygon.getNumInteriorRing() == 0 && polygon.getNumPoints() == 4);
  }

  /** The polygon, which must be {@linkplain #isTriangular triangular}, as a Triangle. */
  public static Polygon triangle(Polygon polygon) {
    if (!isTriangular(polygon)) {
      throw new IllegalArgumentException("A triangle has three corners and no hole");
    }
    return TRIANGLE.mark(Geometries.FACTORY.createPolygon(polygon.getExteriorRing()));
  }

  /** A TIN of the given patches, which must be {@linkplain #isTriangular triangular}. */
  public static Geometry tin(List<Polygon> patches) {
    return TIN.mark(Geometries.collection(patches.stream().map(SurfaceKind::triangle).toList()));
  }

  public static Geometry polyhedralSurface(List<Polygon> patches) {
    return POLYHEDRAL_SURFACE.mark(Geometries.collection(patches));
  }

  private <G extends Geometry> G mark(G geometry) {
    geometry.setUserData(this);
    return geometry;
  }
}
