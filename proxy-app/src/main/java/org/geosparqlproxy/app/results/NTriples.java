package org.geosparqlproxy.app.results;

import org.apache.jena.graph.Triple;

/** N-Triples. */
final class NTriples implements ItemWriter<Triple> {
  private final Output out;

  NTriples(Output out) {
    this.out = out;
  }

  @Override
  public void write(Triple triple) {
    out.write(TurtleTerms.N_TRIPLES.text(triple.getSubject()));
    out.write(' ');
    out.write(TurtleTerms.N_TRIPLES.text(triple.getPredicate()));
    out.write(' ');
    out.write(TurtleTerms.N_TRIPLES.text(triple.getObject()));
    out.write(" .\n");
  }
}
