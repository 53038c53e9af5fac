package org.geosparqlproxy.functions.literal;

import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.locationtech.jts.geom.CoordinateSequence;

/** Collects positions that each may or may not have a Z. */
final class Tuples {
  private final Doubles numbers = new Doubles();
  private final double missingZ;
  private boolean anyZ;

  /** The value stands in for a Z that a position lacks while another has one. */
  Tuples(double missingZ) {
    this.missingZ = missingZ;
  }

  /** Z is NaN if there is none. */
  void add(double x, double y, double z) {
    numbers.add(x);
    numbers.add(y);
    numbers.add(Double.isNaN(z) ? missingZ : z);
    anyZ |= !Double.isNaN(z);
  }

  /** Adds {@code x,y[,z]} tuples separated by white space, as in KML and GML 2. */
  void addCommaSeparated(Cursor in) {
    while (!in.atEnd()) {
      double x = in.number();
      in.expect(',');
      double y = in.number();
      add(x, y, in.accept(',') ? in.number() : Double.NaN);
    }
  }

  /** Adds the vertices from the given index on. */
  void addAll(CoordinateSequence vertices, int from) {
    for (int i = from; i < vertices.size(); i++) {
      add(vertices.getX(i), vertices.getY(i), vertices.getZ(i));
    }
  }

  /** Empties this into a sequence. */
  CoordinateSequence take() {
    CoordinateSequence vertices = numbers.take(Ordinates.XYZ);
    if (anyZ) {
      anyZ = false;
      return vertices;
    }
    double[] flat = new double[2 * vertices.size()];
    for (int i = 0; i < vertices.size(); i++) {
      flat[2 * i] = vertices.getX(i);
      flat[2 * i + 1] = vertices.getY(i);
    }
    return Geometries.vertices(flat, Ordinates.XY);
  }
}
