package org.geosparqlproxy.rewriter.plan;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.functions.index.Argument;
import org.geosparqlproxy.rewriter.optimise.SpatialTest;
import org.jspecify.annotations.Nullable;

/**
 * When two rows of a join match.
 *
 * @param shared the variables that they must agree on, where both bind them
 * @param keys those of them to hash by
 * @param link a condition to search by in a spatial index, in place of hashing
 * @param conditions what the two rows together must meet besides
 */
public record Match(Set<Var> shared, Set<Var> keys, @Nullable Link link, List<Expr> conditions) {
  /** One of a join's inputs. */
  public enum Side {
    LEFT,
    RIGHT;

    public Side other() {
      return this == LEFT ? RIGHT : LEFT;
    }
  }

  /**
   * A spatial test with one argument from each input.
   *
   * @param condition the expression that the test came from
   * @param first the input that gives the test's first argument
   * @param probe the input that must do the searching, as its rows give the radius; else null
   */
  public record Link(Expr condition, SpatialTest test, Side first, @Nullable Side probe) {
    public Expr operand(Side side) {
      return side == first ? test.first() : test.second();
    }

    public Argument argument(Side side) {
      return side == first ? Argument.FIRST : Argument.SECOND;
    }
  }
}
