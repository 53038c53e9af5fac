package org.geosparqlproxy.functions.index;

import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.Box;

/**
 * Bounding boxes that allow for DGGS cells, which are related on the globe and not by their
 * footprints: they touch across the antimeridian and at a pole, and an H3 cell's descendants stick
 * out of it.
 */
final class CellBoxes {
  /** Beyond this latitude one cell can be many times wider, in degrees, than its neighbour. */
  private static final double POLAR = 80;

  private CellBoxes() {}

  /** The bounding box of a shape that is not empty; a generous one for cells. */
  static Box of(Shape shape) {
    Box box = Box.of(shape.geometry().getEnvelopeInternal());
    if (shape.cells().isEmpty()) {
      return box;
    }
    Box padded = box.grown(box.width() / 2, box.height() / 2);
    boolean wraps =
        padded.minX() <= -180
            || padded.maxX() >= 180
            || padded.minY() <= -POLAR
            || padded.maxY() >= POLAR;
    return new Box(
        wraps ? -180 : padded.minX(),
        Math.max(-90, padded.minY()),
        wraps ? 180 : padded.maxX(),
        Math.min(90, padded.maxY()));
  }
}
