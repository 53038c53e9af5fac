package org.geosparqlproxy.functions.index;

import java.util.List;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;

/** A search with a probe that is not empty, shown one layer of an index at a time. */
interface LayerVisitor {
  /**
   * Searches a layer with the probe in the layer's CRS.
   *
   * @throws GeometryException before any result, if the probe can't be compared in that CRS
   */
  void visit(Layer layer, Shape probe);

  /** No shape of this layer can be compared with the probe. */
  void failed(Layer layer, GeometryException cause);

  /** These shapes can't be brought into the probe's CRS. */
  void failed(List<Reprojected.Failure> failures);
}
