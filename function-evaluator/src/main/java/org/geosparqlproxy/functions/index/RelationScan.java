package org.geosparqlproxy.functions.index;

import java.util.function.IntPredicate;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.Box;
import org.geosparqlproxy.functions.prepared.PackedTree;
import org.geosparqlproxy.functions.prepared.PreparedShape;
import org.geosparqlproxy.functions.relation.Criterion;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** Tests the shapes of one layer that can be in a topological relation to a probe in its CRS. */
final class RelationScan implements IntPredicate {
  private final Search search;
  private final Criterion criterion;
  private final Layer layer;
  private final Shape probe;
  private final boolean probeIsPoint;
  private final Box box;
  private @Nullable PreparedShape preparedProbe;

  RelationScan(Search search, Criterion criterion, Layer layer, Shape probe) {
    this.search = search;
    this.criterion = criterion;
    this.layer = layer;
    this.probe = probe;
    probeIsPoint = probe.geometry() instanceof Point;
    box = CellBoxes.of(probe);
  }

  void run() {
    if (!criterion.needsContact()) {
      for (int leaf = 0; leaf < layer.size(); leaf++) {
        offer(leaf);
      }
      return;
    }
    layer.tree().anyLeaf(box.minX(), box.minY(), box.maxX(), box.maxY(), this::offer);
  }

  private boolean offer(int leaf) {
    search.offer(leaf, layer.id(leaf), this);
    return false;
  }

  @Override
  public boolean test(int leaf) {
    boolean probeFirst = search.probeIsFirst();
    if (layer.isPlainPoint(leaf)) {
      PackedTree tree = layer.tree();
      double x = tree.minX(leaf);
      double y = tree.minY(leaf);
      if (probeIsPoint) {
        return criterion.holdsForPoints(x == box.minX() && y == box.minY());
      }
      return probeFirst ? criterion.holds(prepared(), x, y) : criterion.holds(x, y, prepared());
    }
    if (probeIsPoint && criterion.needsContact()) {
      return probeFirst
          ? criterion.holds(box.minX(), box.minY(), layer.prepared(leaf))
          : criterion.holds(layer.prepared(leaf), box.minX(), box.minY());
    }
    Shape member = layer.shape(leaf);
    return probeFirst ? criterion.holds(probe, member) : criterion.holds(member, probe);
  }

  private PreparedShape prepared() {
    if (preparedProbe == null) {
      preparedProbe = PreparedShape.of(probe);
    }
    return preparedProbe;
  }
}
