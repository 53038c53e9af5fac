package org.geosparqlproxy.functions.index;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.relation.Criterion;
import org.jspecify.annotations.Nullable;

/** One search by a condition: where its matches and its errors go. */
final class Search implements LayerVisitor {
  /** A join with a layer in an unusable CRS must not cost a call for every pair. */
  private static final int MAX_REPORTS = 1000;

  private static final int TESTS_PER_CANCELLATION_CHECK = 256;

  private final boolean probeFirst;
  private final Condition condition;
  private final @Nullable Criterion criterion;
  private final IntConsumer match;
  private final Consumer<GeometryException> skipped;
  private int reports;
  private int tests;

  Search(
      Argument probeIs,
      Condition condition,
      IntConsumer match,
      Consumer<GeometryException> skipped) {
    this.probeFirst = probeIs == Argument.FIRST;
    this.condition = condition;
    this.criterion = criterionOf(condition);
    this.match = match;
    this.skipped = skipped;
  }

  /** Null for a distance. */
  static @Nullable Criterion criterionOf(Condition condition) {
    if (condition instanceof Condition.Holds holds) {
      return holds.relation().criterion();
    }
    return condition instanceof Condition.Matches matches ? Criterion.of(matches.de9im()) : null;
  }

  boolean probeIsFirst() {
    return probeFirst;
  }

  @Override
  public void visit(Layer layer, Shape probe) {
    if (criterion != null) {
      new RelationScan(this, criterion, layer, probe).run();
    } else {
      new DistanceScan(this, ((Condition.Within) condition).metres(), layer, probe).run();
    }
  }

  /** Searches a layer with an empty probe, which needs no CRS. */
  void visitWithEmpty(Layer layer, Shape probe) {
    int pairs = criterion == null ? Math.min(layer.size(), MAX_REPORTS) : layer.size();
    for (int leaf = 0; leaf < pairs && !ignoresOneEmpty(); leaf++) {
      offer(probe, layer.shape(leaf), layer.id(leaf));
    }
  }

  /** Whether an empty shape and one that is not are sure to give false, and no error. */
  boolean ignoresOneEmpty() {
    return criterion != null && criterion.needsContact();
  }

  /** Tests a pair with no shortcut. */
  void offer(Shape probe, Shape member, int id) {
    offer(
        id, id, any -> probeFirst ? condition.test(probe, member) : condition.test(member, probe));
  }

  /** Passes on the id if its leaf passes the test, or the error if the test throws one. */
  void offer(int leaf, int id, IntPredicate test) {
    if (++tests % TESTS_PER_CANCELLATION_CHECK == 0) {
      Cancellation.check();
    }
    boolean matches;
    try {
      matches = test.test(leaf);
    } catch (GeometryException e) {
      report(e, 1);
      return;
    }
    if (matches) {
      match.accept(id);
    }
  }

  @Override
  public void failed(Layer layer, GeometryException cause) {
    report(cause, layer.size());
  }

  @Override
  public void failed(List<Reprojected.Failure> failures) {
    for (int i = 0; i < failures.size() && reports < MAX_REPORTS; i++) {
      report(failures.get(i).cause(), 1);
    }
  }

  private void report(GeometryException cause, int pairs) {
    for (int i = 0; i < pairs && reports < MAX_REPORTS; i++, reports++) {
      skipped.accept(cause);
    }
  }
}
