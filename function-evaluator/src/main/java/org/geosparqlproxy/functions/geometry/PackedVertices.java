package org.geosparqlproxy.functions.geometry;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * Vertices in one array. JTS's own packed sequence hands out {@code CoordinateXY}, which throws
 * when an overlay with a 3D geometry gives it a Z; this one hands out plain coordinates.
 */
final class PackedVertices extends PackedCoordinateSequence.Double {
  private static final long serialVersionUID = 1;

  PackedVertices(double[] values, Ordinates ordinates) {
    super(values, ordinates.count(), ordinates.hasM() ? 1 : 0);
  }

  @Override
  public Coordinate getCoordinateInternal(int i) {
    if (dimension > 2) {
      return super.getCoordinateInternal(i);
    }
    double[] values = getRawCoordinates();
    return new Coordinate(values[2 * i], values[2 * i + 1]);
  }

  @Override
  public PackedVertices copy() {
    return new PackedVertices(getRawCoordinates().clone(), Ordinates.of(hasZ(), hasM()));
  }
}
