package org.geosparqlproxy.functions.prepared;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** Locates one point in the union of members that may overlap and be of mixed dimensions. */
final class UnionLocator {
  private final Outline outline;
  private final double x;
  private final double y;
  private int polygons;
  private int cover;
  private boolean onEdge;
  private boolean onPoint;

  private UnionLocator(Outline outline, double x, double y) {
    this.outline = outline;
    this.x = x;
    this.y = y;
  }

  static int locate(Outline outline, double x, double y, boolean lineEnd) {
    UnionLocator locator = new UnionLocator(outline, x, y);
    outline.anySegment(x, y, Double.POSITIVE_INFINITY, y, locator::meet);
    if (locator.onEdge) {
      return Cover.location(locator.cover, lineEnd);
    }
    return locator.polygons > 0 || locator.onPoint ? Location.INTERIOR : Location.EXTERIOR;
  }

  /** Takes a segment that may meet the ray from the point in +x. */
  private boolean meet(int segment) {
    if (!outline.passesThrough(segment, x, y)) {
      int rising = Boolean.compare(outline.y(segment + 1) > y, outline.y(segment) > y);
      if (outline.dimensionAt(segment) == 2 && rising == outline.side(segment, x, y)) {
        polygons += rising;
      }
    } else if (outline.dimensionAt(segment) == 0) {
      onPoint = true;
    } else {
      onEdge = true;
      lookTowards(segment);
      lookTowards(segment + 1);
    }
    return false;
  }

  private void lookTowards(int vertex) {
    if (!outline.isAt(vertex, x, y)) {
      cover |= Transect.of(new Coordinate(x, y), outline.vertex(vertex), outline).get(0).cover(0);
    }
  }
}
