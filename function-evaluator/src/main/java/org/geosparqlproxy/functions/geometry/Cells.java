package org.geosparqlproxy.functions.geometry;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;

/** An immutable set of cells of a discrete global grid system: the value of a DGGS literal. */
public interface Cells {
  /** The IRI of the grid. */
  String grid();

  /** The union of the cells in CRS84, cut at the antimeridian. Computed once. */
  Geometry footprint();

  /**
   * The cells of this grid that cover a valid CRS84 geometry, no finer than the finest of these.
   */
  Cells cover(Geometry geometry);

  /** The exact DE-9IM matrix on the globe. The other set must be of the same grid. */
  IntersectionMatrix relate(Cells other);

  /**
   * An exact set operation with cells of the same grid.
   *
   * @param operation {@code OverlayNG.INTERSECTION}, {@code UNION}, {@code DIFFERENCE} or {@code
   *     SYMDIFFERENCE}
   */
  Cells overlay(Cells other, int operation);

  /** Estimated heap bytes, with the footprint. */
  long weight();
}
