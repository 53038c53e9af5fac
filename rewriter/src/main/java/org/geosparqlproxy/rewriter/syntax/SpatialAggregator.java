package org.geosparqlproxy.rewriter.syntax;

import java.util.Objects;
import org.apache.jena.atlas.io.IndentedLineBuffer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.expr.aggregate.AggregatorBase;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.util.ExprUtils;
import org.apache.jena.sparql.util.FmtUtils;
import org.jspecify.annotations.Nullable;

/** A call of a {@code geof:} aggregate in a syntax tree. Jena's engine can't evaluate it. */
public final class SpatialAggregator extends AggregatorBase {
  SpatialAggregator(String iri, boolean distinct, ExprList arguments) {
    super(iri, distinct, arguments);
  }

  public String iri() {
    return name;
  }

  public boolean distinct() {
    return isDistinct;
  }

  @Override
  public Aggregator copy(ExprList arguments) {
    return new SpatialAggregator(name, isDistinct, arguments);
  }

  @Override
  public String asSparqlExpr(@Nullable SerializationContext context) {
    SerializationContext names = context == null ? new SerializationContext() : context;
    IndentedLineBuffer out = new IndentedLineBuffer();
    out.print(FmtUtils.stringForURI(name, names));
    out.print(isDistinct ? "(DISTINCT " : "(");
    ExprUtils.fmtSPARQL(out, exprList, names);
    out.print(")");
    return out.asString();
  }

  @Override
  public String key() {
    return asSparqlExpr(null);
  }

  @Override
  public Accumulator createAccumulator() {
    throw new UnsupportedOperationException(name + " runs only in a plan");
  }

  @Override
  public @Nullable Node getValueEmpty() {
    return null;
  }

  @Override
  public boolean equals(Aggregator other, boolean bySyntax) {
    return other instanceof SpatialAggregator that
        && name.equals(that.name)
        && isDistinct == that.isDistinct
        && exprList.equals(that.exprList, bySyntax);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, isDistinct, exprList);
  }
}
