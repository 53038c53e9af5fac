package org.geosparqlproxy.functions.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.geosparqlproxy.functions.distance.Distances;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.prepared.Alignment;
import org.jspecify.annotations.Nullable;

/**
 * Shapes of any types and CRSs, numbered from 0, that can be searched by a {@link Condition} or by
 * nearness. Immutable and thread-safe. A point without Z or M takes about 55 bytes.
 */
public final class SpatialIndex {
  private static final int MISSING = -1;
  private static final int EMPTY = -2;

  private final Layer[] layers;

  /** For each id: its layer, {@link #MISSING} or {@link #EMPTY}. */
  private final int[] layerOf;

  /** For each id: its leaf in that layer, or its place among the empty shapes. */
  private final int[] placeOf;

  private final int[] emptyIds;
  private final List<Shape> emptyShapes;
  private final int[] missingIds;
  private final long weight;
  private final Reprojections reprojections;

  private SpatialIndex(Builder builder) {
    layers = builder.layers.values().stream().map(Layer.Builder::build).toArray(Layer[]::new);
    layerOf = new int[builder.size];
    placeOf = new int[builder.size];
    Arrays.fill(layerOf, MISSING);
    for (int layer = 0; layer < layers.length; layer++) {
      for (int leaf = 0; leaf < layers[layer].size(); leaf++) {
        layerOf[layers[layer].id(leaf)] = layer;
        placeOf[layers[layer].id(leaf)] = leaf;
      }
    }
    emptyIds = builder.emptyIds.stream().mapToInt(Integer::intValue).toArray();
    emptyShapes = List.copyOf(builder.emptyShapes);
    for (int place = 0; place < emptyIds.length; place++) {
      layerOf[emptyIds[place]] = EMPTY;
      placeOf[emptyIds[place]] = place;
    }
    missingIds = IntStream.range(0, builder.size).filter(id -> layerOf[id] == MISSING).toArray();
    weight =
        200
            + 8L * builder.size
            + 4L * missingIds.length
            + Arrays.stream(layers).mapToLong(Layer::weight).sum()
            + emptyShapes.stream().mapToLong(shape -> 8 + shape.weight()).sum();
    reprojections = new Reprojections(weight);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The number of ids, with those that have no shape. */
  public int size() {
    return layerOf.length;
  }

  /** Estimated heap bytes, with the shapes and the structures that searches will build on them. */
  public long weight() {
    return weight;
  }

  /** The shape that was added under this id, or for a point, an equal one. */
  public @Nullable Shape shape(int id) {
    return switch (layerOf[id]) {
      case MISSING -> null;
      case EMPTY -> emptyShapes.get(placeOf[id]);
      default -> layers[layerOf[id]].shape(placeOf[id]);
    };
  }

  /**
   * Finds exactly the ids whose shape meets the condition with the probe, each once, in no order.
   *
   * @param probeIs which of the condition's arguments the probe is
   * @param skipped told of each pair that can't be compared, up to 1,000 in one search
   * @throws GeometryException if the condition has a malformed pattern
   */
  public void search(
      Shape probe,
      Argument probeIs,
      Condition condition,
      IntConsumer match,
      Consumer<GeometryException> skipped) {
    Search search = new Search(probeIs, condition, match, skipped);
    boolean probeIsEmpty = probe.geometry().isEmpty();
    if (probeIsEmpty) {
      for (Layer layer : layers) {
        search.visitWithEmpty(layer, probe);
      }
    } else {
      visitLayers(probe, probeIs, search);
    }
    if (probeIsEmpty || !search.ignoresOneEmpty()) {
      for (int place = 0; place < emptyIds.length; place++) {
        search.offer(probe, emptyShapes.get(place), emptyIds[place]);
      }
    }
  }

  /**
   * The ids that can be among the first k when sorted by {@link Distances#metres} as SPARQL sorts:
   * the k nearest, those tied with the last of them, and every id that has no shape or no distance,
   * since errors sort first. In order of id.
   */
  public int[] nearest(Shape probe, Argument probeIs, int k) {
    if (probe.geometry().isEmpty()) {
      return IntStream.range(0, size()).toArray();
    }
    NearestSearch search = new NearestSearch(probeIs, k);
    Arrays.stream(missingIds).forEach(search::failed);
    Arrays.stream(emptyIds).forEach(search::failed);
    visitLayers(probe, probeIs, search);
    return search.ids();
  }

  private void visitLayers(Shape probe, Argument probeIs, LayerVisitor visitor) {
    for (Layer layer : layers) {
      if (layer.crs().equals(probe.crs())) {
        visit(layer, probe, visitor);
      } else if (probeIs == Argument.SECOND) {
        try {
          visit(layer, Alignment.of(layer.shape(0), probe), visitor);
        } catch (GeometryException e) {
          visitor.failed(layer, e);
        }
      } else {
        Reprojected copy = reprojections.get(layer, probe);
        visitor.failed(copy.failures());
        visit(copy.layer(), probe, visitor);
      }
    }
  }

  private static void visit(Layer layer, Shape probe, LayerVisitor visitor) {
    try {
      visitor.visit(layer, probe);
    } catch (GeometryException e) {
      visitor.failed(layer, e);
    }
  }

  /** Collects shapes, which take the ids 0, 1, 2 and so on. Not thread-safe. */
  public static final class Builder {
    private final Map<Crs, Layer.Builder> layers = new LinkedHashMap<>();
    private final List<Integer> emptyIds = new ArrayList<>();
    private final List<Shape> emptyShapes = new ArrayList<>();
    private int size;

    private Builder() {}

    /** Adds a shape, or null for a row with no usable geometry, which meets no condition. */
    public Builder add(@Nullable Shape shape) {
      if (shape != null && shape.geometry().isEmpty()) {
        emptyIds.add(size);
        emptyShapes.add(shape);
      } else if (shape != null) {
        layers.computeIfAbsent(shape.crs(), Layer.Builder::new).add(size, shape);
      }
      size++;
      return this;
    }

    public SpatialIndex build() {
      return new SpatialIndex(this);
    }
  }
}
