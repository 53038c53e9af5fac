package org.geosparqlproxy.executor.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.executor.eval.GeometryArgument;
import org.geosparqlproxy.executor.eval.Observed;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.index.Condition;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.plan.Match;
import org.geosparqlproxy.rewriter.plan.Match.Side;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.geosparqlproxy.rewriter.plan.Requests;
import org.geosparqlproxy.rewriter.prefilter.BoxPrefilter;

/**
 * Turns one side of a spatial join into a window for the other, as for the towns of one country.
 *
 * @param few the side that is read first, in the hope that it has at most {@link #MOST_ROWS} rows
 * @param layer the other side's request
 */
record Boxing(Match.Link link, Side few, Plan.Fetch layer) {
  static final int MOST_ROWS = 16;

  /** How to box a side of the join that is not in memory; empty if that is unlikely to work. */
  static Optional<Boxing> of(Plan.Join join, Input left, Input right) {
    Match.Link link = join.match().link();
    for (Side few : Side.values()) {
      Side boxed = few.other();
      if (link != null
          && join.input(boxed) instanceof Plan.Fetch layer
          && layer.geometry() != null
          && (boxed == Side.LEFT ? left : right).table() == null
          && join.kind().dropsUnmatched(boxed)
          && link.probe() != boxed
          // The request has a box for a constant already.
          && !Exprs.vars(link.operand(few)).isEmpty()
          && Requests.in(join.input(few)).stream().allMatch(Requests::namesItsSubjects)) {
        return Optional.of(new Boxing(link, few, layer));
      }
    }
    return Optional.empty();
  }

  /** The layer's prefilter for the rows of the other side. */
  Optional<Expr> prefilter(List<Binding> rows, Evaluator evaluator) {
    // The join reads the same values, and reports those that it skips.
    Evaluator quiet = new Evaluator(evaluator.shapes(), new Observed());
    GeometryArgument geometry = quiet.geometry(link.operand(few));
    RowCondition conditions = new RowCondition(link.test(), quiet);
    List<BoxPrefilter.Probe> probes = new ArrayList<>();
    for (Binding row : rows) {
      Shape shape = geometry.shape(row);
      Condition condition = conditions.of(row);
      if (shape != null && condition != null) {
        probes.add(new BoxPrefilter.Probe(shape, condition));
      }
    }
    return BoxPrefilter.of(link.operand(few.other()).asVar(), probes, link.argument(few));
  }
}
