package org.geosparqlproxy.functions.table;

import static org.geosparqlproxy.functions.table.Parameters.GEOM;
import static org.geosparqlproxy.functions.table.Row.define;
import static org.geosparqlproxy.functions.table.Type.DOUBLE;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** A point's coordinates, and a geometry's extent. */
final class CoordinateRows {
  private static final String LATITUDE_FIRST =
      "'<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(48 12)'";
  private static final String LINE = "'LINESTRING Z (1 2 3, 4 5 6)'";

  static final List<Definition> ALL =
      List.of(
          define("X", GEOM, DOUBLE, shape -> position(shape).x)
              .about("A point's first coordinate, as written.")
              .call(LATITUDE_FIRST, "48.0"),
          define("Y", GEOM, DOUBLE, shape -> position(shape).y)
              .about("A point's second coordinate, as written.")
              .call(LATITUDE_FIRST, "12.0"),
          define("Z", GEOM, DOUBLE, shape -> present(position(shape).getZ(), "Z", "is3D"))
              .about("A point's Z; an error if it has none.")
              .call("'POINT ZM (1 2 3 4)'", "3.0"),
          define("M", GEOM, DOUBLE, shape -> present(position(shape).getM(), "M", "isMeasured"))
              .about("A point's M; an error if it has none.")
              .call("'POINT ZM (1 2 3 4)'", "4.0"),
          define(
                  "easting",
                  GEOM,
                  DOUBLE,
                  shape -> shape.crs().easting(position(shape).x, position(shape).y))
              .about(
                  "A point's longitude or easting, in the unit of its CRS, whichever axis"
                      + " that is.")
              .call(LATITUDE_FIRST, "12.0"),
          define(
                  "northing",
                  GEOM,
                  DOUBLE,
                  shape -> shape.crs().northing(position(shape).x, position(shape).y))
              .about(
                  "A point's latitude or northing, in the unit of its CRS, whichever axis"
                      + " that is.")
              .call(LATITUDE_FIRST, "48.0"),
          define("minX", GEOM, DOUBLE, shape -> extent(shape).getMinX())
              .about("The least first coordinate.")
              .call(LINE, "1.0"),
          define("maxX", GEOM, DOUBLE, shape -> extent(shape).getMaxX())
              .about("The greatest first coordinate.")
              .call(LINE, "4.0"),
          define("minY", GEOM, DOUBLE, shape -> extent(shape).getMinY())
              .about("The least second coordinate.")
              .call(LINE, "2.0"),
          define("maxY", GEOM, DOUBLE, shape -> extent(shape).getMaxY())
              .about("The greatest second coordinate.")
              .call(LINE, "5.0"),
          define("minZ", GEOM, DOUBLE, shape -> heights(shape).getMin())
              .about("The least Z; an error if there is none.")
              .call(LINE, "3.0"),
          define("maxZ", GEOM, DOUBLE, shape -> heights(shape).getMax())
              .about("The greatest Z; an error if there is none.")
              .call(LINE, "6.0"));

  private CoordinateRows() {}

  private static Coordinate position(Shape shape) {
    Geometry geometry = notEmpty(shape);
    if (geometry instanceof Point) {
      return geometry.getCoordinate();
    }
    throw new GeometryException(
        Reason.WRONG_TYPE,
        "This needs a Point, not a "
            + geometry.getGeometryType()
            + "; take its geof:centroid or geof:pointN first");
  }

  private static Envelope extent(Shape shape) {
    return notEmpty(shape).getEnvelopeInternal();
  }

  private static DoubleSummaryStatistics heights(Shape shape) {
    return Arrays.stream(notEmpty(shape).getCoordinates())
        .mapToDouble(point -> present(point.getZ(), "Z", "is3D"))
        .summaryStatistics();
  }

  private static double present(double value, String ordinate, String test) {
    if (Double.isNaN(value)) {
      throw new GeometryException(
          Reason.WRONG_TYPE,
          "The geometry has no " + ordinate + "; test for that with geof:" + test);
    }
    return value;
  }

  private static Geometry notEmpty(Shape shape) {
    if (shape.geometry().isEmpty()) {
      throw new GeometryException(
          Reason.WRONG_TYPE,
          "An empty geometry has no coordinates; filter it out with geof:isEmpty");
    }
    return shape.geometry();
  }
}
