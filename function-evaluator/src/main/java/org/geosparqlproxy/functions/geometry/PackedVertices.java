package org.geosparqlproxy.functions.geometry;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * Vertices in one array. An overlay with a 3D geometry writes a Z into the other input's
 * coordinates, so this hands out fresh, plain ones: JTS's own packed sequence shares cached {@code
 * CoordinateXY}s, which throw.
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
  public Coordinate[] toCoordinateArray() {
    Coordinate[] coordinates = new Coordinate[size()];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = getCoordinateInternal(i);
    }
    return coordinates;
  }

  @Override
  public PackedVertices copy() {
    return new PackedVertices(getRawCoordinates().clone(), Ordinates.of(hasZ(), hasM()));
  }
}
