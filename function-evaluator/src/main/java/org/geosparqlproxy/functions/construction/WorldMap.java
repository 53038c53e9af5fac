package org.geosparqlproxy.functions.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * The rectangle of 360 degrees of longitude by 180 of latitude. Draws regions of the globe on it as
 * valid polygons, cut where they leave its sides and closed along the poles that they hold.
 */
final class WorldMap {
  private final GeometryFactory factory;
  private final Envelope bounds;
  private final double poleToPole;

  /**
   * A map that starts at longitude {@code west}, of a globe with poles about so many metres apart.
   */
  WorldMap(GeometryFactory factory, double west, double poleToPole) {
    this.factory = factory;
    this.bounds = new Envelope(west, west + 360, -90, 90);
    this.poleToPole = poleToPole;
  }

  Geometry everywhere() {
    return factory.toGeometry(bounds);
  }

  /** Draws the polygons of a geometry that lies in the given plane. */
  List<Geometry> draw(Geometry areas, AzimuthalPlane plane) {
    List<Geometry> drawn = new ArrayList<>();
    for (Polygon polygon : Members.polygons(areas)) {
      Geometry shell = inside(polygon.getExteriorRing(), plane);
      List<Geometry> holes = new ArrayList<>();
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        holes.add(inside(polygon.getInteriorRingN(i), plane));
      }
      drawn.add(
          holes.isEmpty()
              ? shell
              : RobustOverlay.of(shell, RobustOverlay.union(holes, factory), OverlayNG.DIFFERENCE));
    }
    return drawn;
  }

  /** Moves whatever lies beyond the sides of the map by whole turns, onto the map. */
  Geometry wrap(Geometry areas) {
    Envelope extent = areas.getEnvelopeInternal();
    if (areas.isEmpty() || bounds.covers(extent)) {
      return areas;
    }
    List<Geometry> pieces = new ArrayList<>();
    int last = turnsTo(extent.getMaxX());
    for (int turns = turnsTo(extent.getMinX()); turns <= last; turns++) {
      pieces.add(
          clip(AffineTransformation.translationInstance(-360.0 * turns, 0).transform(areas)));
    }
    return RobustOverlay.union(pieces, factory);
  }

  /**
   * The paths that bound some areas on the globe. The edges of the map are no border where they run
   * along a pole, nor where the areas carry on at the opposite side.
   */
  List<Coordinate[]> borders(Geometry areas) {
    List<Coordinate[]> borders = new ArrayList<>();
    List<Geometry> westSide = new ArrayList<>();
    List<Geometry> eastSide = new ArrayList<>();
    for (Coordinate[] ring : Members.paths(areas)) {
      int start = 0;
      for (int i = 1; i < ring.length; i++) {
        Coordinate from = ring[i - 1];
        Coordinate to = ring[i];
        boolean onPole = from.y == to.y && Math.abs(to.y) == 90;
        boolean onWest = from.x == to.x && to.x == bounds.getMinX();
        boolean onEast = from.x == to.x && to.x == bounds.getMaxX();
        if (onPole || onWest || onEast) {
          if (i - start > 1) {
            borders.add(Arrays.copyOfRange(ring, start, i));
          }
          start = i;
          if (from.y != to.y) {
            (onWest ? westSide : eastSide).add(alongWestSide(from.y, to.y));
          }
        }
      }
      if (ring.length - start > 1) {
        borders.add(Arrays.copyOfRange(ring, start, ring.length));
      }
    }
    if (!westSide.isEmpty() || !eastSide.isEmpty()) {
      Geometry oneSided =
          RobustOverlay.of(
              RobustOverlay.union(westSide, factory),
              RobustOverlay.union(eastSide, factory),
              OverlayNG.SYMDIFFERENCE);
      borders.addAll(Members.paths(oneSided));
    }
    return borders;
  }

  private Geometry alongWestSide(double fromLatitude, double toLatitude) {
    return factory.createLineString(
        new Coordinate[] {
          new Coordinate(bounds.getMinX(), fromLatitude),
          new Coordinate(bounds.getMinX(), toLatitude)
        });
  }

  private Geometry inside(LinearRing ring, AzimuthalPlane plane) {
    Coordinate[] points = ring.getCoordinates().clone();
    if (!Orientation.isCCW(points)) {
      CoordinateArrays.reverse(points);
    }
    // The projection keeps orientation, so the region is on the left of the path.
    List<Coordinate> path = plane.unproject(points);
    long turns = Math.round((path.get(path.size() - 1).x - path.get(0).x) / 360);
    if (turns != 0) {
      return cap(path, Long.signum(turns));
    }
    Geometry region = wrap(polygon(path));
    boolean holdsBothPoles =
        ring.getEnvelopeInternal().getHeight() > 0.99 * poleToPole
            && !Orientation.isCCWArea(path.toArray(Coordinate[]::new));
    return holdsBothPoles ? RobustOverlay.of(everywhere(), region, OverlayNG.DIFFERENCE) : region;
  }

  /**
   * The region between a path and the pole that it circles: north if it runs east (direction 1).
   * The path is repeated until its ends are off the map, so that closing it leaves no seam.
   */
  private Geometry cap(List<Coordinate> path, int direction) {
    int edges = path.size() - 1;
    int nearestPole = 0;
    Envelope extent = new Envelope();
    for (int i = 0; i < edges; i++) {
      extent.expandToInclude(path.get(i));
      if (direction * path.get(i).y > direction * path.get(nearestPole).y) {
        nearestPole = i;
      }
    }
    int laps =
        2 + Math.max(Math.abs(turnsTo(extent.getMinX())), Math.abs(turnsTo(extent.getMaxX())));
    List<Coordinate> ring = new ArrayList<>();
    for (int i = nearestPole - laps * edges; i <= nearestPole + laps * edges; i++) {
      Coordinate point = path.get(Math.floorMod(i, edges));
      ring.add(new Coordinate(point.x + 360.0 * direction * Math.floorDiv(i, edges), point.y));
    }
    // Closed beyond the pole, which the path may touch; the clip takes the excess off.
    ring.add(new Coordinate(ring.get(ring.size() - 1).x, 91.0 * direction));
    ring.add(new Coordinate(ring.get(0).x, 91.0 * direction));
    ring.add(ring.get(0));
    return clip(polygon(ring));
  }

  private Geometry polygon(List<Coordinate> ring) {
    Polygon polygon = factory.createPolygon(ring.toArray(Coordinate[]::new));
    return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
  }

  private Geometry clip(Geometry areas) {
    Geometry clipped = RobustOverlay.of(areas, everywhere(), OverlayNG.INTERSECTION);
    return Members.areas(Members.polygons(clipped), factory);
  }

  private int turnsTo(double longitude) {
    return (int) Math.floor((longitude - bounds.getMinX()) / 360);
  }
}
