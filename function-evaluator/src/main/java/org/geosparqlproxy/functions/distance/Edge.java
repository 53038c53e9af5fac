package org.geosparqlproxy.functions.distance;

/** A stretch that is straight in the coordinates of a CRS. A point is an edge with no length. */
record Edge(double x1, double y1, double x2, double y2) {
  boolean isPoint() {
    return x1 == x2 && y1 == y2;
  }

  double xAt(double share) {
    return x1 + share * (x2 - x1);
  }

  double yAt(double share) {
    return y1 + share * (y2 - y1);
  }
}
