package org.geosparqlproxy.functions.index;

/** A side of a {@link Condition}. The first one's CRS is the one that both are compared in. */
public enum Argument {
  FIRST,
  SECOND
}
