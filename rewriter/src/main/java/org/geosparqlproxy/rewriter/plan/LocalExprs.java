package org.geosparqlproxy.rewriter.plan;

import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.pattern.StoreAbilities;
import org.geosparqlproxy.rewriter.syntax.RejectedException;

/** Keeps the proxy from answering "unbound" for a function that only the store knows. */
final class LocalExprs {
  private LocalExprs() {}

  static Expr checked(Expr expr) {
    for (Expr part : Exprs.parts(expr)) {
      if (StoreAbilities.onlyStoreKnows(part)) {
        throw new RejectedException(
            RejectedException.Kind.UNSUPPORTED,
            ("Only the store can evaluate <%s>, but here it depends on a step that the proxy runs; "
                    + "call it in a BIND or FILTER of its own, right after the triple patterns that bind its arguments")
                .formatted(part.getFunction().getFunctionIRI()));
      }
    }
    return expr;
  }
}
