package org.geosparqlproxy.functions.index;

import java.util.ArrayList;
import java.util.List;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;

/** A layer brought into another CRS: the shapes that could be, and the ids of the others. */
record Reprojected(Layer layer, List<Failure> failures) {
  record Failure(int id, GeometryException cause) {}

  /** The layer in the CRS of a first argument. */
  static Reprojected of(Layer source, Shape first) {
    Layer.Builder target = new Layer.Builder(first.crs());
    List<Failure> failures = new ArrayList<>();
    for (int leaf = 0; leaf < source.size(); leaf++) {
      Cancellation.check();
      try {
        target.add(source.id(leaf), Shape.inOnePlane(first, source.shape(leaf)).second());
      } catch (GeometryException e) {
        // One example of a run of failures is enough, and a whole layer can fail.
        GeometryException previous =
            failures.isEmpty() ? e : failures.get(failures.size() - 1).cause();
        failures.add(new Failure(source.id(leaf), previous.reason() == e.reason() ? previous : e));
      }
    }
    return new Reprojected(target.build(), List.copyOf(failures));
  }
}
