package org.geosparqlproxy.rewriter.plan;

import java.util.Set;
import org.apache.jena.sparql.core.Var;

/** What a join gives for a left row and the right rows that match it. */
public sealed interface JoinKind {
  /** Whether a row of that input is of no use unless it has a match. */
  default boolean dropsUnmatched(Match.Side side) {
    return side == Match.Side.RIGHT || this == Simple.INNER || this == Simple.SEMI;
  }

  /** The kinds that need no more said. */
  enum Simple implements JoinKind {
    /** Each pair. */
    INNER,
    /** Each pair, or the left row alone. */
    LEFT,
    /** The left row, if any matches. */
    SEMI,
    /** The left row, if none matches. */
    ANTI
  }

  /** The left row, with a variable bound to whether any matches. */
  record Mark(Var variable) implements JoinKind {}

  /** The left row, if none matches that binds one of these variables as it does. */
  record Minus(Set<Var> domain) implements JoinKind {}
}
