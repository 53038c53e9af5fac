package org.geosparqlproxy.functions.index;

import java.util.List;
import java.util.function.IntPredicate;
import org.geosparqlproxy.functions.distance.Distances;
import org.geosparqlproxy.functions.distance.Ruler;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.Box;
import org.geosparqlproxy.functions.prepared.PackedTree;
import org.locationtech.jts.geom.Point;

/** Tests the shapes of one layer that can be within a distance of a probe in its CRS. */
final class DistanceScan implements IntPredicate {
  private final Search search;
  private final double metres;
  private final Layer layer;
  private final PackedTree tree;
  private final Shape probe;
  private final Ruler ruler;
  private final Box box;

  DistanceScan(Search search, double metres, Layer layer, Shape probe) {
    this.search = search;
    this.metres = metres;
    this.layer = layer;
    this.probe = probe;
    tree = layer.tree();
    ruler = Ruler.of(layer.crs());
    box = Box.of(probe.geometry().getEnvelopeInternal());
    ruler.requireInRange(box);
  }

  void run() {
    layer.forEachOutside(
        ruler.range(), leaf -> search.offer(probe, layer.shape(leaf), layer.id(leaf)));
    if (!(metres >= 0)) {
      return;
    }
    List<Box> windows = ruler.around(box, metres);
    for (int i = 0; i < windows.size(); i++) {
      Box window = windows.get(i);
      int searched = i;
      tree.anyLeaf(
          window.minX(),
          window.minY(),
          window.maxX(),
          window.maxY(),
          leaf -> {
            if (ruler.range().covers(tree.box(leaf)) && !meetsAny(leaf, windows, searched)) {
              search.offer(leaf, layer.id(leaf), this);
            }
            return false;
          });
    }
  }

  private boolean meetsAny(int leaf, List<Box> windows, int count) {
    for (int i = 0; i < count; i++) {
      Box window = windows.get(i);
      if (tree.meets(leaf, window.minX(), window.minY(), window.maxX(), window.maxY())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean test(int leaf) {
    if (layer.isPlainPoint(leaf) && probe.geometry() instanceof Point) {
      return search.probeIsFirst()
          ? ruler.isWithin(box.minX(), box.minY(), tree.minX(leaf), tree.minY(leaf), metres)
          : ruler.isWithin(tree.minX(leaf), tree.minY(leaf), box.minX(), box.minY(), metres);
    }
    return search.probeIsFirst()
        ? Distances.within(probe, layer.shape(leaf), metres)
        : Distances.within(layer.shape(leaf), probe, metres);
  }
}
