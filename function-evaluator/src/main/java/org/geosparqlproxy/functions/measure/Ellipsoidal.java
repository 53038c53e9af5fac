package org.geosparqlproxy.functions.measure;

import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Crs;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Sums {@link EdgeIntegrals} over a geometry in a geographic CRS. */
final class Ellipsoidal {
  private static final Ellipsoidal CRS84 = new Ellipsoidal(Crs.CRS84);

  private final EdgeIntegrals integrals;
  private final double radiansPerUnit;
  private final int east;

  private Ellipsoidal(Crs crs) {
    integrals = new EdgeIntegrals(crs.semiMajorAxis(), crs.flattening());
    radiansPerUnit = Math.toRadians(crs.degreesPerUnit());
    east = crs.isNorthFirst() ? 1 : 0;
  }

  static Ellipsoidal of(Crs crs) {
    return crs.equals(Crs.CRS84) ? CRS84 : new Ellipsoidal(crs);
  }

  /** In square metres, whichever way the rings wind. */
  double area(Geometry geometry) {
    double sum = 0;
    if (geometry instanceof Polygon polygon) {
      sum = enclosed(polygon.getExteriorRing().getCoordinateSequence());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        sum -= enclosed(polygon.getInteriorRingN(i).getCoordinateSequence());
      }
    } else if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        sum += area(geometry.getGeometryN(i));
      }
    }
    return sum;
  }

  /** Of all lines and rings, in metres. */
  double length(Geometry geometry) {
    double sum = 0;
    if (geometry instanceof LineString line) {
      CoordinateSequence path = line.getCoordinateSequence();
      for (int i = 1; i < path.size(); i++) {
        Cancellation.check();
        sum += integrals.length(latitude(path, i - 1), latitude(path, i), longitudeSpan(path, i));
      }
    } else if (geometry instanceof Polygon polygon) {
      sum = length(polygon.getExteriorRing());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        sum += length(polygon.getInteriorRingN(i));
      }
    } else if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        sum += length(geometry.getGeometryN(i));
      }
    }
    return sum;
  }

  private double enclosed(CoordinateSequence ring) {
    Cancellation.check();
    double sum = 0;
    for (int i = 1; i < ring.size(); i++) {
      sum +=
          integrals.areaToEquator(latitude(ring, i - 1), latitude(ring, i), longitudeSpan(ring, i));
    }
    return Math.abs(sum);
  }

  private double latitude(CoordinateSequence path, int vertex) {
    return path.getOrdinate(vertex, 1 - east) * radiansPerUnit;
  }

  private double longitudeSpan(CoordinateSequence path, int end) {
    return (path.getOrdinate(end, east) - path.getOrdinate(end - 1, east)) * radiansPerUnit;
  }
}
