package org.geosparqlproxy.functions.geometry;

/**
 * Converts in place between a system's coordinates, in EPSG's axis order, and a longitude, latitude
 * and height on its datum, in degrees from its own prime meridian. Thread-safe. Where it breaks
 * down it may give NaN, or nonsense.
 */
interface Projection {
  void forward(double[] position);

  void inverse(double[] position);
}
