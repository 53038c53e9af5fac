package org.geosparqlproxy.functions.construction;

import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;

/** Stops a construction that would make vastly more vertices than it was given. */
final class VertexBudget {
  private static final long FOR_ANY_INPUT = 2_000_000;
  private static final long PER_INPUT_VERTEX = 4;

  private final long limit;
  private long spent;

  VertexBudget(int inputVertices) {
    limit = FOR_ANY_INPUT + PER_INPUT_VERTEX * inputVertices;
  }

  void spend(long vertices) {
    spent += vertices;
    if (spent > limit) {
      throw new GeometryException(
          Reason.TOO_LARGE,
          "The result needs more than "
              + limit
              + " vertices; use geof:simplify on the geometry first, or take it in parts");
    }
  }
}
