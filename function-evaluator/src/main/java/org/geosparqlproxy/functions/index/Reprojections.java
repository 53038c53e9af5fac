package org.geosparqlproxy.functions.index;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The layers of one index in the CRSs of recent probes. Edges are straight in the first argument's
 * CRS, so a probe in that role can't go to the layer: the layer has to come to it. The copies are
 * bounded in weight and held softly, so they give way when memory is short.
 */
final class Reprojections {
  private static final int COPIES = 8;
  private static final long SPARE_BYTES = 4 << 20;

  private record Key(Layer layer, Crs target) {}

  private final long maxWeight;
  private @Nullable Cache<Key, Reprojected> cache;

  Reprojections(long indexWeight) {
    maxWeight = COPIES * indexWeight + SPARE_BYTES;
  }

  Reprojected get(Layer layer, Shape first) {
    return cache().get(new Key(layer, first.crs()), key -> Reprojected.of(layer, first));
  }

  private synchronized Cache<Key, Reprojected> cache() {
    if (cache == null) {
      cache =
          Caffeine.newBuilder()
              .executor(Runnable::run)
              .softValues()
              .maximumWeight(maxWeight >> 6)
              .weigher(
                  (Key key, Reprojected copy) ->
                      (int) ((copy.layer().weight() + 28L * copy.failures().size()) >> 6))
              .build();
    }
    return cache;
  }
}
