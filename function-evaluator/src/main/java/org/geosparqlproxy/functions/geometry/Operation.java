package org.geosparqlproxy.functions.geometry;

/** Moves positions from one CRS to another. Thread-safe. */
@FunctionalInterface
interface Operation {
  /**
   * Transforms in place, in EPSG's axis order.
   *
   * @param positions X, Y and Z of each vertex in turn; Z is ignored by a horizontal operation
   * @throws GeometryException if any position cannot be transformed
   */
  void apply(double[] positions);
}
