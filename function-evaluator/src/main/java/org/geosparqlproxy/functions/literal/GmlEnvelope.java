package org.geosparqlproxy.functions.literal;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import org.geosparqlproxy.functions.geometry.Crs;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The geometry of a GML Envelope or Box. */
final class GmlEnvelope {
  private GmlEnvelope() {}

  /** A rectangle; two if it crosses the antimeridian; a point or a line if it has no area. */
  static Geometry of(XmlElement element, CoordinateSequence corners, Crs crs) {
    if (corners.size() == 0) {
      return FACTORY.createPolygon();
    }
    if (corners.size() != 2) {
      throw element.error("an envelope has two corners, not " + corners.size());
    }
    Coordinate lower = corners.getCoordinateCopy(0);
    Coordinate upper = corners.getCoordinateCopy(1);
    if (lower.x > upper.x || lower.y > upper.y) {
      return acrossAntimeridian(element, lower, upper, crs);
    }
    if (lower.equals3D(upper)) {
      return FACTORY.createPoint(lower);
    }
    return lower.x == upper.x || lower.y == upper.y
        ? FACTORY.createLineString(corners)
        : rectangle(lower, upper);
  }

  private static Geometry acrossAntimeridian(
      XmlElement element, Coordinate lower, Coordinate upper, Crs crs) {
    int longitude = crs.isNorthFirst() ? Coordinate.Y : Coordinate.X;
    int latitude = 1 - longitude;
    if (!crs.isGeographic() || lower.getOrdinate(latitude) > upper.getOrdinate(latitude)) {
      throw element.error("the lower corner lies above the upper corner");
    }
    Coordinate eastEnd = upper.copy();
    Coordinate westEnd = lower.copy();
    eastEnd.setOrdinate(longitude, 180 / crs.degreesPerUnit());
    westEnd.setOrdinate(longitude, -180 / crs.degreesPerUnit());
    return FACTORY.createMultiPolygon(
        new Polygon[] {rectangle(lower, eastEnd), rectangle(westEnd, upper)});
  }

  /** With heights it slopes from the lower corner to the upper, so it keeps the whole extent. */
  private static Polygon rectangle(Coordinate lower, Coordinate upper) {
    return FACTORY.createPolygon(
        new Coordinate[] {
          lower,
          new Coordinate(upper.x, lower.y, lower.getZ()),
          upper,
          new Coordinate(lower.x, upper.y, upper.getZ()),
          lower.copy()
        });
  }
}
