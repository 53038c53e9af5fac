package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Coordinate;

/**
 * The azimuthal equidistant projection about one place: a plane, in metres, in which distances from
 * that place are true, and distances from places near it nearly so. An edge that is straight on one
 * side of the projection is curved on the other, so both directions add vertices.
 */
final class AzimuthalPlane {
  /** An edge through a pole jumps in longitude however often it is halved. */
  private static final int MAX_HALVINGS = 30;

  private final Geodesic ellipsoid;
  private final Coordinate centre;
  private final double tolerance;
  private final VertexBudget budget;

  /** The centre is a longitude and latitude; edges stray by at most {@code tolerance} metres. */
  AzimuthalPlane(Geodesic ellipsoid, Coordinate centre, double tolerance, VertexBudget budget) {
    this.ellipsoid = ellipsoid;
    this.centre = centre;
    this.tolerance = tolerance;
    this.budget = budget;
  }

  /** The distance up to which every geodesic is a shortest path, and the projection one to one. */
  static double reach(Geodesic ellipsoid) {
    return Math.PI * ellipsoid.EquatorialRadius() * (1 - ellipsoid.Flattening());
  }

  /** Projects a path whose edges are straight in longitude and latitude. */
  Coordinate[] project(Coordinate[] path) {
    List<Coordinate> out = new ArrayList<>(path.length);
    out.add(toPlane(path[0].x, path[0].y));
    for (int i = 1; i < path.length; i++) {
      Coordinate from = path[i - 1];
      Coordinate to = path[i];
      Coordinate start = out.get(out.size() - 1);
      Coordinate end = toPlane(to.x, to.y);
      double length = GeodesicBuffer.lengthBound(ellipsoid, from, to);
      double bulge = bulge(length, to.x - from.x, from.y, to.y, start, end);
      int pieces = (int) Math.max(1, Math.ceil(Math.sqrt(bulge / tolerance)));
      budget.spend(pieces);
      for (int piece = 1; piece < pieces; piece++) {
        double share = (double) piece / pieces;
        out.add(toPlane(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)));
      }
      out.add(end);
    }
    return out.toArray(Coordinate[]::new);
  }

  /**
   * Takes a ring back to longitude and latitude. Longitudes run on without a jump, so the last
   * differs from the first by 360 if the ring goes round a pole.
   */
  List<Coordinate> unproject(Coordinate[] ring) {
    List<Coordinate> out = new ArrayList<>(ring.length);
    Coordinate from = toGlobe(ring[0]);
    append(out, from);
    for (int i = 1; i < ring.length; i++) {
      Coordinate to = toGlobe(ring[i]);
      unprojectEdge(ring[i - 1], ring[i], from, to, 0, out);
      from = to;
    }
    return out;
  }

  private void unprojectEdge(
      Coordinate start,
      Coordinate end,
      Coordinate from,
      Coordinate to,
      int halvings,
      List<Coordinate> out) {
    double turn = Math.IEEEremainder(to.x - from.x, 360);
    if (halvings == MAX_HALVINGS
        || bulge(start.distance(end), turn, from.y, to.y, start, end) <= tolerance) {
      append(out, to);
      return;
    }
    Coordinate middle = new Coordinate((start.x + end.x) / 2, (start.y + end.y) / 2);
    Coordinate place = toGlobe(middle);
    unprojectEdge(start, middle, from, place, halvings + 1, out);
    unprojectEdge(middle, end, place, to, halvings + 1, out);
  }

  private void append(List<Coordinate> out, Coordinate place) {
    budget.spend(1);
    double near = out.isEmpty() ? centre.x : out.get(out.size() - 1).x;
    out.add(new Coordinate(place.x + 360 * Math.rint((near - place.x) / 360), place.y));
  }

  /**
   * An upper estimate of the gap between an edge drawn straight in the plane and the same edge
   * drawn straight in degrees: the sum of how far each bends from the geodesic.
   */
  private double bulge(
      double length,
      double longitudeSpan,
      double fromLatitude,
      double toLatitude,
      Coordinate start,
      Coordinate end) {
    double radius = ellipsoid.EquatorialRadius();
    double latitude = Math.toRadians(Math.max(Math.abs(fromLatitude), Math.abs(toLatitude)));
    double inDegrees = Math.toRadians(Math.abs(longitudeSpan)) * Math.min(1, latitude) / 4;
    double inPlane = length * Math.max(distance(start), distance(end)) / (8 * radius * radius);
    return length * (inDegrees + inPlane);
  }

  private Coordinate toPlane(double longitude, double latitude) {
    GeodesicData line =
        ellipsoid.Inverse(
            centre.y, centre.x, latitude, longitude, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
    double azimuth = Math.toRadians(line.azi1);
    return new Coordinate(line.s12 * Math.sin(azimuth), line.s12 * Math.cos(azimuth));
  }

  private Coordinate toGlobe(Coordinate point) {
    GeodesicData line =
        ellipsoid.Direct(
            centre.y,
            centre.x,
            Math.toDegrees(Math.atan2(point.x, point.y)),
            Math.min(distance(point), reach(ellipsoid) * (1 - 1e-4)),
            GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE);
    return new Coordinate(line.lon2, line.lat2);
  }

  private static double distance(Coordinate point) {
    return Math.sqrt(point.x * point.x + point.y * point.y);
  }
}
