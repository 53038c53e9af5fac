package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * A buffer on the ellipsoid, of a valid geometry in degrees of longitude and latitude.
 *
 * <p>No one projection is true over a continent, so the lines and borders are cut into stretches
 * that are short enough for one. Each is buffered in its own {@link AzimuthalPlane}; the results
 * are added to the geometry's areas or, for a negative radius, taken from them.
 */
final class GeodesicBuffer {
  /** In radians of arc. From this near its centre, a plane's distances are within 0.03%. */
  private static final double STRETCH = 0.04;

  /** How far an edge may stray, as a share of the radius. */
  private static final double TOLERANCE = 3e-4;

  private static final double LEAST_TOLERANCE_METRES = 1e-5;

  private final Geodesic ellipsoid;
  private final Geometry geometry;
  private final GeometryFactory factory;
  private final double radius;
  private final double stretch;
  private final WorldMap map;
  private final VertexBudget budget;

  GeodesicBuffer(Geodesic ellipsoid, Geometry geometry, double radius) {
    this.ellipsoid = ellipsoid;
    this.geometry = geometry;
    this.factory = geometry.getFactory();
    this.radius = radius;
    this.budget = new VertexBudget(geometry.getNumPoints());
    double reach = AzimuthalPlane.reach(ellipsoid);
    double usual = STRETCH * ellipsoid.EquatorialRadius();
    // The plane's distortion grows without bound towards the far side of the globe.
    this.stretch = Math.max(usual / 5, Math.min(usual, (reach - Math.abs(radius)) / 8));
    // Data that runs past ±180, such as from 0 to 360, must still lie within its own buffer.
    Envelope extent = geometry.getEnvelopeInternal();
    boolean usualRange = extent.getMinX() >= -180 && extent.getMaxX() <= 180;
    double middle = usualRange ? 0 : Math.max(-180, Math.min(180, Math.rint(extent.centre().x)));
    this.map = new WorldMap(factory, middle - 180, reach);
  }

  /** At least the length, in metres, of an edge that is straight in degrees. */
  static double lengthBound(Geodesic ellipsoid, Coordinate from, Coordinate to) {
    double widest = from.y * to.y < 0 ? 0 : Math.min(Math.abs(from.y), Math.abs(to.y));
    double east = (to.x - from.x) * Math.cos(Math.toRadians(widest));
    double north = to.y - from.y;
    return Math.toRadians(Math.sqrt(east * east + north * north))
        * ellipsoid.EquatorialRadius()
        / (1 - ellipsoid.Flattening());
  }

  Geometry compute() {
    if (radius >= AzimuthalPlane.reach(ellipsoid)) {
      return map.everywhere();
    }
    Geometry areas = map.wrap(Members.areas(Members.polygons(geometry), factory));
    List<Geometry> pieces = new ArrayList<>();
    for (Coordinate[] border : map.borders(areas)) {
      if (-radius >= AzimuthalPlane.reach(ellipsoid)) {
        return factory.createPolygon();
      }
      bufferPath(border, pieces);
    }
    if (radius < 0) {
      return RobustOverlay.of(areas, RobustOverlay.union(pieces, factory), OverlayNG.DIFFERENCE);
    }
    for (LineString line : Members.lines(geometry)) {
      bufferPath(line.getCoordinates(), pieces);
    }
    for (Point point : Members.points(geometry)) {
      bufferStretch(List.of(point.getCoordinate()), pieces);
    }
    Geometry surroundings = RobustOverlay.union(pieces, factory);
    return areas.isEmpty() ? surroundings : RobustOverlay.of(areas, surroundings, OverlayNG.UNION);
  }

  private void bufferPath(Coordinate[] path, List<Geometry> pieces) {
    List<Coordinate> part = new ArrayList<>(List.of(path[0]));
    double travelled = 0;
    for (int i = 1; i < path.length; i++) {
      Coordinate from = path[i - 1];
      Coordinate to = path[i];
      double length = lengthBound(ellipsoid, from, to);
      // Short steps in longitude keep the bound on an edge's bulge sound next to a pole.
      int steps = (int) Math.ceil(Math.max(length / stretch, Math.abs(to.x - from.x) / 30));
      for (int step = 1; step <= steps; step++) {
        boolean full = travelled + length / steps > stretch || part.size() == PlanarBuffer.STRETCH;
        if (full && part.size() > 1) {
          bufferStretch(part, pieces);
          part = new ArrayList<>(List.of(part.get(part.size() - 1)));
          travelled = 0;
        }
        double share = (double) step / steps;
        part.add(
            step == steps
                ? to
                : new Coordinate(
                    from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)));
        travelled += length / steps;
      }
    }
    bufferStretch(part, pieces);
  }

  private void bufferStretch(List<Coordinate> part, List<Geometry> pieces) {
    Cancellation.check();
    double tolerance = Math.max(LEAST_TOLERANCE_METRES, TOLERANCE * Math.abs(radius));
    AzimuthalPlane plane = new AzimuthalPlane(ellipsoid, part.get(0), tolerance, budget);
    Coordinate[] path = plane.project(part.toArray(Coordinate[]::new));
    pieces.addAll(map.draw(PlanarBuffer.ofPath(path, Math.abs(radius), factory), plane));
  }
}
