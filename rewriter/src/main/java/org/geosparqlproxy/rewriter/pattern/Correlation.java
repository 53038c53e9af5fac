package org.geosparqlproxy.rewriter.pattern;

import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.geosparqlproxy.rewriter.pattern.Pattern.Group;
import org.geosparqlproxy.rewriter.pattern.Pattern.Join;
import org.geosparqlproxy.rewriter.pattern.Pattern.LeftJoin;
import org.geosparqlproxy.rewriter.pattern.Pattern.Minus;
import org.geosparqlproxy.rewriter.pattern.Pattern.Slice;
import org.geosparqlproxy.rewriter.pattern.Pattern.Union;

/** Decides whether a pattern inside EXISTS can be evaluated once, and joined to the outer rows. */
public final class Correlation {
  private Correlation() {}

  /** Whether joining with values for the outer variables gives the same as substituting them. */
  public static boolean isJoinable(Pattern pattern, Set<Var> outer) {
    Set<Var> used = outer.isEmpty() ? outer : Vars.common(Patterns.mentioned(pattern), outer);
    if (used.isEmpty()) {
      return true;
    } else if (pattern instanceof Join || pattern instanceof Union) {
      return pattern.inputs().stream().allMatch(input -> isJoinable(input, used));
    } else if (pattern instanceof Pattern.Unary unary) {
      return isJoinable(unary.input(), used)
          && unary.input().certain().containsAll(Vars.common(reads(unary), used))
          && keepsApart(pattern, used);
    }
    return true;
  }

  /** The variables whose being bound changes what the operator does with a row of its input. */
  private static Set<Var> reads(Pattern.Unary node) {
    Set<Var> reads = Exprs.vars(node.exprs());
    if (node instanceof LeftJoin optional) {
      reads.addAll(Patterns.mentioned(optional.right()));
    } else if (node instanceof Minus minus) {
      reads.addAll(Vars.common(minus.right().vars(), minus.input().vars()));
    } else if (node instanceof Group group) {
      reads.addAll(group.keys());
    }
    return reads;
  }

  private static boolean keepsApart(Pattern node, Set<Var> outer) {
    if (node instanceof Slice slice) {
      return slice.partition().containsAll(outer);
    } else if (node instanceof Group group) {
      return group.keys().containsAll(Vars.common(outer, group.input().vars()));
    }
    return true;
  }
}
