package org.geosparqlproxy.functions.table;

import static org.geosparqlproxy.functions.table.Parameters.GEOM;
import static org.geosparqlproxy.functions.table.Row.define;
import static org.geosparqlproxy.functions.table.Type.BOOLEAN;
import static org.geosparqlproxy.functions.table.Type.INTEGER;
import static org.geosparqlproxy.functions.table.Type.IRI;

import java.util.List;
import org.geosparqlproxy.functions.construction.Patches;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.geometry.SurfaceKind;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;

/** What kind of geometry a literal holds. */
final class PropertyRows {
  static final List<Definition> ALL =
      List.of(
          define("geometryType", GEOM, IRI, PropertyRows::geometryType)
              .about("The Simple Features class.")
              .call("'POINT(1 2)'", "\"http://www.opengis.net/ont/sf#Point\"^^xsd:anyURI"),
          define("dimension", GEOM, INTEGER, shape -> Math.max(0, shape.geometry().getDimension()))
              .about("0 for points, 1 for lines, 2 for surfaces; for a collection, the highest.")
              .call("'LINESTRING(0 0, 1 1)'", "1"),
          define("coordinateDimension", GEOM, INTEGER, shape -> shape.ordinates().count())
              .about("How many numbers each vertex has, Z and M included.")
              .call("'POINT M (1 2 7)'", "3"),
          define("spatialDimension", GEOM, INTEGER, shape -> shape.hasZ() ? 3 : 2)
              .about("3 if the vertices have Z, and otherwise 2.")
              .call("'POINT M (1 2 7)'", "2"),
          define("is3D", GEOM, BOOLEAN, Shape::hasZ)
              .about("Whether the vertices have Z.")
              .call("'POINT Z (1 2 3)'", "true"),
          define("isMeasured", GEOM, BOOLEAN, Shape::hasM)
              .about("Whether the vertices have M.")
              .call("'POINT Z (1 2 3)'", "false"),
          define("isEmpty", GEOM, BOOLEAN, shape -> shape.geometry().isEmpty())
              .about("Whether there are no vertices.")
              .call("'POINT EMPTY'", "true"),
          define(
                  "isCollection",
                  GEOM,
                  BOOLEAN,
                  shape -> shape.geometry() instanceof GeometryCollection)
              .about(
                  "Whether it is a geometry collection, a Multi type, a TIN or a polyhedral"
                      + " surface.")
              .call("'MULTIPOINT((1 2))'", "true"),
          define("isSimple", GEOM, BOOLEAN, shape -> shape.geometry().isSimple())
              .about("Whether no line or ring crosses or touches itself, and no point is repeated.")
              .call("'LINESTRING(0 0, 2 2, 2 0, 0 2)'", "false"),
          define("isClosed", GEOM, BOOLEAN, PropertyRows::isClosed)
              .about(
                  "Whether every line ends where it starts, in Z too. Points and polygons"
                      + " are closed, and an empty geometry is not. A TIN or a polyhedral surface"
                      + " is closed if it bounds a solid.")
              .call("'LINESTRING(0 0, 1 0, 1 1, 0 0)'", "true"),
          define("isRing", GEOM, BOOLEAN, PropertyRows::isRing)
              .about("Whether a LineString is closed and simple.")
              .call("'LINESTRING(0 0, 2 2, 2 0, 0 2, 0 0)'", "false"));

  private PropertyRows() {}

  private static String geometryType(Shape shape) {
    return "http://www.opengis.net/ont/sf#"
        + shape
            .surfaceKind()
            .map(PropertyRows::className)
            .orElseGet(() -> shape.geometry().getGeometryType());
  }

  private static String className(SurfaceKind kind) {
    return switch (kind) {
      case TRIANGLE -> "Triangle";
      case TIN -> "TIN";
      case POLYHEDRAL_SURFACE -> "PolyhedralSurface";
    };
  }

  private static boolean isClosed(Shape shape) {
    boolean patches = shape.surfaceKind().filter(kind -> kind != SurfaceKind.TRIANGLE).isPresent();
    return patches ? Patches.encloseSolid(shape) : isClosed(shape.geometry());
  }

  private static boolean isClosed(Geometry geometry) {
    if (geometry.isEmpty()) {
      return false;
    }
    if (geometry instanceof LineString line) {
      return line.getCoordinateN(0).equals3D(line.getCoordinateN(line.getNumPoints() - 1));
    }
    return !(geometry instanceof GeometryCollection)
        || Geometries.members(geometry).stream().allMatch(PropertyRows::isClosed);
  }

  private static boolean isRing(Shape shape) {
    Geometry geometry = shape.geometry();
    if (!(geometry instanceof LineString) && !geometry.isEmpty()) {
      throw new GeometryException(
          Reason.WRONG_TYPE,
          "Only a LineString can be a ring, not a "
              + geometry.getGeometryType()
              + "; use geof:exteriorRing or geof:geometryN to take one out");
    }
    return isClosed(geometry) && geometry.isSimple();
  }
}
