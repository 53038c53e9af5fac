package org.geosparqlproxy.functions.literal;

import java.util.Arrays;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.locationtech.jts.geom.CoordinateSequence;

/** A reusable buffer for the numbers of one line or ring. */
final class Doubles {
  private double[] values = new double[16];
  private int size;

  void add(double value) {
    if (size == values.length) {
      Cancellation.check();
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int size() {
    return size;
  }

  /** Empties the buffer into a sequence. */
  CoordinateSequence take(Ordinates ordinates) {
    CoordinateSequence vertices = Geometries.vertices(Arrays.copyOf(values, size), ordinates);
    size = 0;
    return vertices;
  }
}
