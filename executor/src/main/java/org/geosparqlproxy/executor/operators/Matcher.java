package org.geosparqlproxy.executor.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.geosparqlproxy.executor.budget.Holding;
import org.geosparqlproxy.executor.eval.Evaluator;
import org.geosparqlproxy.executor.eval.Observed;
import org.geosparqlproxy.executor.rows.Batches;
import org.geosparqlproxy.executor.rows.Row;
import org.geosparqlproxy.executor.rows.RowTable;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.rewriter.pattern.Exprs;
import org.geosparqlproxy.rewriter.plan.JoinKind;
import org.geosparqlproxy.rewriter.plan.JoinKind.Simple;
import org.geosparqlproxy.rewriter.plan.Match;
import org.geosparqlproxy.rewriter.plan.Match.Side;
import org.geosparqlproxy.rewriter.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Matches streamed rows with a held table, and makes the rows that the kind of join calls for. */
final class Matcher {
  private final JoinKind kind;
  private final boolean holdsLeft;
  private final boolean givesPairs;
  private final List<Binding> held;
  private final Candidates candidates;
  private final Observed observed;
  private final Var[] shared;
  private final Var[] columns;
  private final Var[] tested;
  private final @Nullable Predicate<Binding> conditions;

  // Threads only ever write true, and all of them have ended before it is read for leftovers.
  private final boolean[] matched;

  Matcher(Plan.Join join, Side side, RowTable table, Evaluator evaluator, Holding holding) {
    Match match = join.match();
    this.kind = join.kind();
    this.holdsLeft = side == Side.LEFT;
    this.givesPairs = kind == Simple.INNER || kind == Simple.LEFT;
    this.held = table.rows();
    this.candidates = Candidates.of(match, side, table, evaluator, holding);
    this.observed = evaluator.observed();
    this.shared = Row.columns(match.shared());
    this.columns = Row.columns(join.vars());
    this.tested = Row.columns(Exprs.vars(match.conditions()));
    this.conditions = match.conditions().isEmpty() ? null : evaluator.test(match.conditions());
    this.matched = new boolean[holdsLeft && kind != Simple.INNER ? held.size() : 0];
  }

  /** The work on some streamed rows, cut into shares. Each gives batches until it gives null. */
  List<Supplier<@Nullable List<Binding>>> shares(RowTable streamed) {
    RowTable.Geometries geometries = streamed.geometries();
    if (geometries != null && candidates instanceof Candidates.Spatial) {
      geometries.skipped().forEach(observed::add);
    }
    int size = streamed.rows().size();
    boolean cheapRows = size >= Batches.SIZE / 2 && geometries == null;
    int step =
        cheapRows || (held.size() == 1 && size < Batches.SIZE) ? Batches.SIZE : Batches.share(size);
    List<Supplier<@Nullable List<Binding>>> shares = new ArrayList<>();
    for (int from = 0; from < size; from += step) {
      int to = Math.min(size, from + step);
      shares.add(
          givesPairs
              ? new Pairs(streamed, from, to)
              : batches(from, to, (id, out) -> test(streamed, id, out)));
    }
    return shares;
  }

  /** The rows that are due for held left rows, once all right rows have passed. */
  Optional<Supplier<@Nullable List<Binding>>> leftovers() {
    return matched.length == 0
        ? Optional.empty()
        : Optional.of(
            batches(0, matched.length, (id, out) -> conclude(held.get(id), matched[id], out)));
  }

  private interface RowWork {
    void run(int id, List<Binding> out);
  }

  /** Stops at a full batch, so that a large join takes no more memory than a small one. */
  private static Supplier<@Nullable List<Binding>> batches(int from, int to, RowWork work) {
    AtomicInteger next = new AtomicInteger(from);
    return () -> {
      List<Binding> out = new ArrayList<>();
      while (next.get() < to && out.size() < Batches.SIZE) {
        Cancellation.check();
        work.run(next.getAndIncrement(), out);
      }
      return out.isEmpty() ? null : out;
    };
  }

  /** For a join that gives no pairs, where a left row's first match settles it. */
  private void test(RowTable streamed, int id, List<Binding> out) {
    Binding row = streamed.rows().get(id);
    if (holdsLeft) {
      candidates.find(
          streamed,
          id,
          row,
          other -> {
            if (!matched[other] && matches(held.get(other), row)) {
              matched[other] = true;
            }
            return true;
          });
      return;
    }
    boolean[] found = {false};
    candidates.find(
        streamed,
        id,
        row,
        other -> {
          found[0] = found[0] || matches(row, held.get(other));
          return !found[0];
        });
    conclude(row, found[0], out);
  }

  /** The pairs of some streamed rows. One row may match millions, so it can pause within a row. */
  private final class Pairs implements Supplier<@Nullable List<Binding>> {
    private final RowTable streamed;
    private final int end;
    private int next;
    private int[] others = new int[16];
    private int otherCount;
    private int nextOther;
    private @Nullable Binding row;
    private boolean found;

    Pairs(RowTable streamed, int from, int to) {
      this.streamed = streamed;
      this.next = from;
      this.end = to;
    }

    @Override
    public @Nullable List<Binding> get() {
      List<Binding> out = new ArrayList<>();
      while (out.size() < Batches.SIZE && (row != null || next < end)) {
        Cancellation.check();
        if (row == null) {
          start(next++);
        } else if (nextOther < otherCount) {
          pair(row, others[nextOther++], out);
        } else {
          if (!holdsLeft) {
            conclude(row, found, out);
          }
          row = null;
        }
      }
      return out.isEmpty() ? null : out;
    }

    private void start(int id) {
      Binding started = streamed.rows().get(id);
      row = started;
      found = false;
      otherCount = 0;
      nextOther = 0;
      candidates.find(
          streamed,
          id,
          started,
          other -> {
            if (otherCount == others.length) {
              others = Arrays.copyOf(others, 2 * otherCount);
            }
            others[otherCount++] = other;
            return true;
          });
    }

    private void pair(Binding streamedRow, int other, List<Binding> out) {
      Binding left = holdsLeft ? held.get(other) : streamedRow;
      Binding right = holdsLeft ? streamedRow : held.get(other);
      if (matches(left, right)) {
        found = true;
        if (matched.length > 0) {
          matched[other] = true;
        }
        out.add(Row.merge(columns, left, right));
      }
    }
  }

  private boolean matches(Binding left, Binding right) {
    boolean overlap = !(kind instanceof JoinKind.Minus);
    for (Var variable : shared) {
      Node one = left.get(variable);
      Node other = one == null ? null : right.get(variable);
      if (other != null && !other.equals(one)) {
        return false;
      }
      overlap |=
          other != null
              && kind instanceof JoinKind.Minus minus
              && minus.domain().contains(variable);
    }
    return overlap && (conditions == null || conditions.test(Row.merge(tested, left, right)));
  }

  /** Adds what a left row gives by itself. */
  private void conclude(Binding left, boolean found, List<Binding> out) {
    if (kind instanceof JoinKind.Mark mark) {
      out.add(
          Row.merge(
              columns,
              BindingFactory.binding(mark.variable(), NodeValue.booleanReturn(found).asNode()),
              left));
    } else if (kind != Simple.INNER && found == (kind == Simple.SEMI)) {
      out.add(Row.merge(columns, left, null));
    }
  }
}
