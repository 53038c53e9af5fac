package org.geosparqlproxy.functions.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.geosparqlproxy.functions.distance.Distances;
import org.geosparqlproxy.functions.distance.Ruler;
import org.geosparqlproxy.functions.geometry.Cancellation;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.Box;
import org.geosparqlproxy.functions.prepared.PackedTree;

/** A best-first search for the k nearest shapes, which also collects those with no distance. */
final class NearestSearch implements LayerVisitor {
  /** Distances this close can become equal in another unit. */
  private static final double TIE = 1 + 1e-12;

  /** A node with its lower bound, or an id with its distance. */
  private record Entry(int number, double metres) {}

  private static final Comparator<Entry> NEAREST_FIRST = Comparator.comparingDouble(Entry::metres);

  private final boolean probeFirst;
  private final int k;
  private final IntStream.Builder result = IntStream.builder();
  private final List<Entry> measured = new ArrayList<>();
  private final PriorityQueue<Double> smallest = new PriorityQueue<>(Comparator.reverseOrder());

  NearestSearch(Argument probeIs, int k) {
    this.probeFirst = probeIs == Argument.FIRST;
    this.k = k;
  }

  @Override
  public void visit(Layer layer, Shape probe) {
    Ruler ruler = Ruler.of(layer.crs());
    Box box = Box.of(probe.geometry().getEnvelopeInternal());
    ruler.requireInRange(box);
    layer.forEachOutside(ruler.range(), leaf -> failed(layer.id(leaf)));

    PackedTree tree = layer.tree();
    PriorityQueue<Entry> open = new PriorityQueue<>(NEAREST_FIRST);
    if (layer.size() > 0) {
      open.add(new Entry(tree.root(), 0));
    }
    while (!open.isEmpty() && open.element().metres() <= cutoff()) {
      Cancellation.check();
      int node = open.remove().number();
      if (!tree.isLeaf(node)) {
        for (int child = tree.firstChild(node); child < tree.endChild(node); child++) {
          boolean measurable = ruler.range().covers(tree.box(child));
          open.add(new Entry(child, measurable ? ruler.lowerBound(box, tree.box(child)) : 0));
        }
      } else if (ruler.range().covers(tree.box(node))) {
        measure(probe, layer.shape(node), layer.id(node));
      }
    }
  }

  private void measure(Shape probe, Shape member, int id) {
    try {
      double metres =
          probeFirst ? Distances.metres(probe, member) : Distances.metres(member, probe);
      measured.add(new Entry(id, metres));
      smallest.add(metres);
      if (smallest.size() > k) {
        smallest.remove();
      }
    } catch (GeometryException e) {
      failed(id);
    }
  }

  private double cutoff() {
    if (k <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return smallest.size() < k ? Double.POSITIVE_INFINITY : smallest.element() * TIE;
  }

  void failed(int id) {
    result.add(id);
  }

  @Override
  public void failed(Layer layer, GeometryException cause) {
    for (int leaf = 0; leaf < layer.size(); leaf++) {
      failed(layer.id(leaf));
    }
  }

  @Override
  public void failed(List<Reprojected.Failure> failures) {
    failures.forEach(failure -> failed(failure.id()));
  }

  /** Ends the search. */
  int[] ids() {
    double cutoff = cutoff();
    measured.stream()
        .filter(entry -> entry.metres() <= cutoff)
        .forEach(e -> result.add(e.number()));
    return result.build().sorted().toArray();
  }
}
