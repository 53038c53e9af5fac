package org.geosparqlproxy.functions.relation;

import java.util.Arrays;
import org.geosparqlproxy.functions.prepared.Outline;
import org.geosparqlproxy.functions.prepared.PreparedShape;
import org.geosparqlproxy.functions.prepared.Sides;

/**
 * The edges of one geometry that leave a point, as rays towards neighbouring vertices. Reused from
 * point to point; not thread-safe.
 */
final class Star {
  private final Outline outline;
  private final boolean oneRing;

  /**
   * Twice the vertex that each ray points at, plus one if it runs the way its ring or line does.
   */
  private int[] rays = new int[4];

  private int size;
  private double x;
  private double y;

  Star(PreparedShape shape) {
    outline = shape.outline();
    oneRing = shape.dimension() == 2 && outline.parts() == 1;
  }

  /** Gathers the rays at a point, which is on the given segment. */
  void moveTo(double x, double y, int segment) {
    this.x = x;
    this.y = y;
    size = 0;
    if (!oneRing) {
      outline.anySegment(x, y, x, y, this::addIfThrough);
      return;
    }
    // A valid ring does not touch itself, so only a neighbouring segment can be here too.
    add(segment);
    int last = outline.lastVertex(0) - 1;
    if (outline.isAt(segment, x, y)) {
      add(segment == 0 ? last : segment - 1);
    } else if (outline.isAt(segment + 1, x, y)) {
      add(segment == last ? 0 : segment + 1);
    }
  }

  private boolean addIfThrough(int segment) {
    if (outline.side(segment, x, y) == 0) {
      add(segment);
    }
    return false;
  }

  private void add(int segment) {
    if (size + 2 > rays.length) {
      rays = Arrays.copyOf(rays, 2 * rays.length);
    }
    if (!outline.isAt(segment, x, y)) {
      rays[size++] = 2 * segment;
    }
    if (!outline.isAt(segment + 1, x, y)) {
      rays[size++] = 2 * (segment + 1) + 1;
    }
  }

  int size() {
    return size;
  }

  /** For an area: whether its interior is on the counter-clockwise side of the ray. */
  boolean hasInteriorOnLeft(int ray) {
    return (rays[ray] & 1) == 1;
  }

  /** The ray that runs along a ray of the other star, or else the first one clockwise from it. */
  int atOrBefore(Star other, int otherRay) {
    int best = -1;
    int greatest = 0;
    for (int ray = 0; ray < size; ray++) {
      int order = compare(ray, other, otherRay);
      if (order == 0) {
        return ray;
      }
      if (order < 0 && (best < 0 || compare(ray, this, best) > 0)) {
        best = ray;
      }
      if (best < 0 && ray > 0 && compare(ray, this, greatest) > 0) {
        greatest = ray;
      }
    }
    return best < 0 ? greatest : best;
  }

  /** Compares two rays by their angle, counter-clockwise from +x. */
  int compare(int ray, Star other, int otherRay) {
    double x1 = outline.x(rays[ray] >> 1);
    double y1 = outline.y(rays[ray] >> 1);
    double x2 = other.outline.x(other.rays[otherRay] >> 1);
    double y2 = other.outline.y(other.rays[otherRay] >> 1);
    if (x1 == x2 && y1 == y2) {
      return 0;
    }
    int byHalf = Boolean.compare(inLowerHalf(x1, y1), inLowerHalf(x2, y2));
    return byHalf != 0 ? byHalf : -Sides.of(x, y, x1, y1, x2, y2);
  }

  private boolean inLowerHalf(double toX, double toY) {
    return toY < y || (toY == y && toX < x);
  }
}
