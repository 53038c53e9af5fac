package org.geosparqlproxy.rewriter.pattern;

import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction0;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;

/** EXISTS over a {@link Pattern}. A plan turns it into a join, so it is never evaluated as such. */
public final class Exists extends ExprFunction0 {
  private final Pattern pattern;

  public Exists(Pattern pattern) {
    super("exists");
    this.pattern = pattern;
  }

  public Pattern pattern() {
    return pattern;
  }

  @Override
  public NodeValue eval(FunctionEnv env) {
    throw new IllegalStateException("EXISTS was left in a plan");
  }

  @Override
  public Expr copy() {
    return this;
  }

  @Override
  public boolean equals(Expr other, boolean bySyntax) {
    return other instanceof Exists that && pattern.equals(that.pattern);
  }

  @Override
  public int hashCode() {
    return pattern.hashCode();
  }
}
