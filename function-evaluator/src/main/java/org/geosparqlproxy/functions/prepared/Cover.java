package org.geosparqlproxy.functions.prepared;

import org.locationtech.jts.geom.Location;

/**
 * What a collection has on and beside a stretch of line, as bits. The bits of all the stretches
 * that leave a point, joined by "or", describe that point.
 */
public final class Cover {
  /** An area is on the left. */
  public static final int LEFT = 1;

  /** An area is on the right. */
  public static final int RIGHT = 2;

  /** A line runs along it. */
  static final int LINE = 4;

  /** A side has no area. */
  static final int GAP = 8;

  private Cover() {}

  static int of(boolean left, boolean right, boolean line) {
    return (left ? LEFT : 0) | (right ? RIGHT : 0) | (line ? LINE : 0) | (left && right ? 0 : GAP);
  }

  /**
   * The {@link Location} in the union of the collection's areas and lines. An area hides any line.
   *
   * @param lineEnd whether this is a point where an odd number of lines end
   */
  public static int location(int cover, boolean lineEnd) {
    if ((cover & (LEFT | RIGHT)) != 0) {
      return (cover & GAP) == 0 ? Location.INTERIOR : Location.BOUNDARY;
    }
    if ((cover & LINE) == 0) {
      return Location.EXTERIOR;
    }
    return lineEnd ? Location.BOUNDARY : Location.INTERIOR;
  }
}
