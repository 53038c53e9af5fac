package org.geosparqlproxy.app.results;

/** Writes one answer's rows or triples, as they come. Its constructor writes the head. */
interface ItemWriter<T> {
  void write(T item);

  /** Called only if the answer is whole, so that a cut one is not well-formed. */
  default void end() {}
}
