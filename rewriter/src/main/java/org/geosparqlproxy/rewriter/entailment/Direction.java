package org.geosparqlproxy.rewriter.entailment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.jena.sparql.algebra.Op;

/** The order of a chain of patterns. It matters to a store that joins from left to right. */
enum Direction {
  /** From the data up to the more general terms. */
  UP,
  /** From a general term down to the data. */
  DOWN;

  /** Joins parts that are listed from the data upwards. */
  Op join(Op... upwards) {
    List<Op> parts = new ArrayList<>(List.of(upwards));
    if (this == DOWN) {
      Collections.reverse(parts);
    }
    return Ops.join(parts);
  }
}
