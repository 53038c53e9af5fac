package org.geosparqlproxy.functions.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.Box;
import org.geosparqlproxy.functions.prepared.PackedTree;
import org.geosparqlproxy.functions.prepared.PreparedShape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/**
 * Shapes that are in one CRS and not empty, under one tree. Immutable. They are addressed by the
 * tree's leaves. A plain point is nothing but its leaf's box and its format.
 */
final class Layer {
  private static final Format[] FORMATS = Format.values();

  private final Crs crs;
  private final PackedTree tree;
  private final int[] ids;
  private final byte[] formats;

  /** Of no length if all shapes are plain points. */
  private final @Nullable Shape[] shapes;

  /** Filled on first use. Threads may race: a prepared shape needs no safe publication. */
  private final @Nullable PreparedShape[] prepared;

  private final long weight;

  private Layer(Builder builder) {
    crs = builder.crs;
    tree = new PackedTree(builder.boxes, builder.size);
    ids = new int[builder.size];
    formats = new byte[builder.size];
    shapes = new Shape[builder.shapes.isEmpty() ? 0 : builder.size];
    prepared = new PreparedShape[shapes.length];
    for (int leaf = 0; leaf < builder.size; leaf++) {
      int item = tree.item(leaf);
      ids[leaf] = builder.ids[item];
      formats[leaf] = builder.formats[item];
      if (item < builder.shapes.size()) {
        shapes[leaf] = builder.shapes.get(item);
      }
    }
    weight = 120 + tree.weight() + 5L * ids.length + 8L * shapes.length + builder.shapeWeight;
  }

  Crs crs() {
    return crs;
  }

  PackedTree tree() {
    return tree;
  }

  int size() {
    return ids.length;
  }

  long weight() {
    return weight;
  }

  int id(int leaf) {
    return ids[leaf];
  }

  boolean isPlainPoint(int leaf) {
    return shapes.length == 0 || shapes[leaf] == null;
  }

  Shape shape(int leaf) {
    return isPlainPoint(leaf)
        ? Shape.of(Geometries.point(tree.minX(leaf), tree.minY(leaf)), crs, FORMATS[formats[leaf]])
        : Objects.requireNonNull(shapes[leaf]);
  }

  /** The prepared form of anything but a plain point. */
  PreparedShape prepared(int leaf) {
    PreparedShape known = prepared[leaf];
    if (known == null) {
      known = PreparedShape.of(shape(leaf));
      prepared[leaf] = known;
    }
    return known;
  }

  /** Visits each leaf whose box is not wholly in the given one. */
  void forEachOutside(Box range, IntConsumer leaves) {
    if (size() > 0) {
      forEachOutside(tree.root(), range, leaves);
    }
  }

  private void forEachOutside(int node, Box range, IntConsumer leaves) {
    if (range.covers(tree.box(node))) {
      return;
    }
    if (tree.isLeaf(node)) {
      leaves.accept(node);
      return;
    }
    for (int child = tree.firstChild(node); child < tree.endChild(node); child++) {
      forEachOutside(child, range, leaves);
    }
  }

  /** Collects the shapes of a layer. Not thread-safe. */
  static final class Builder {
    private final Crs crs;
    private final List<@Nullable Shape> shapes = new ArrayList<>();
    private double[] boxes = new double[4];
    private int[] ids = new int[1];
    private byte[] formats = new byte[1];
    private int size;
    private long shapeWeight;

    Builder(Crs crs) {
      this.crs = crs;
    }

    void add(int id, Shape shape) {
      if (size == ids.length) {
        int capacity = size + size / 2 + 4;
        boxes = Arrays.copyOf(boxes, 4 * capacity);
        ids = Arrays.copyOf(ids, capacity);
        formats = Arrays.copyOf(formats, capacity);
      }
      Box box;
      if (shape.geometry() instanceof Point point && !shape.hasZ() && !shape.hasM()) {
        box = new Box(point.getX(), point.getY(), point.getX(), point.getY());
      } else {
        box = CellBoxes.of(shape);
        while (shapes.size() < size) {
          shapes.add(null);
        }
        shapes.add(shape);
        shapeWeight += shape.weight() + PreparedShape.weightFor(shape);
      }
      boxes[4 * size] = box.minX();
      boxes[4 * size + 1] = box.minY();
      boxes[4 * size + 2] = box.maxX();
      boxes[4 * size + 3] = box.maxY();
      formats[size] = (byte) Arrays.binarySearch(FORMATS, shape.format());
      ids[size++] = id;
    }

    Layer build() {
      return new Layer(this);
    }
  }
}
