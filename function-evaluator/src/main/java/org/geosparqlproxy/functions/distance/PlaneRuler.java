package org.geosparqlproxy.functions.distance;

import java.util.List;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.prepared.Box;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** Measures in the plane of a projected CRS. */
final class PlaneRuler extends Ruler {
  /** Far beyond any map, and far below where squares overflow. */
  private static final Box RANGE = new Box(-1e100, -1e100, 1e100, 1e100);

  private final double metresPerUnit;

  PlaneRuler(Crs crs) {
    metresPerUnit = crs.metresPerUnit();
  }

  @Override
  public Box range() {
    return RANGE;
  }

  @Override
  public void requireInRange(Box box) {
    if (!RANGE.covers(box)) {
      throw new GeometryException(Reason.OUT_OF_RANGE, "A coordinate is too large to measure from");
    }
  }

  @Override
  public double between(double x1, double y1, double x2, double y2) {
    return length(x2 - x1, y2 - y1);
  }

  private double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy) * metresPerUnit;
  }

  @Override
  public double lowerBound(Box a, Box b) {
    return safelyBelow(
        length(
            gap(a.minX(), a.maxX(), b.minX(), b.maxX()),
            gap(a.minY(), a.maxY(), b.minY(), b.maxY())));
  }

  @Override
  public List<Box> around(Box box, double metres) {
    double reach = safelyAbove(metres) / metresPerUnit;
    return List.of(box.grown(reach, reach));
  }

  @Override
  boolean areFarther(Box a, Box b, double limit) {
    return false;
  }

  @Override
  boolean isShort(Edge edge) {
    return true;
  }

  @Override
  double toEdge(double x, double y, Edge edge) {
    return metresPerUnit
        * Distance.pointToSegment(
            new Coordinate(x, y),
            new Coordinate(edge.x1(), edge.y1()),
            new Coordinate(edge.x2(), edge.y2()));
  }

  @Override
  List<double[]> wraps(Box a, Box b) {
    return List.of();
  }
}
