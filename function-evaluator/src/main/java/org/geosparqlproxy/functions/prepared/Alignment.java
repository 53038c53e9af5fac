package org.geosparqlproxy.functions.prepared;

import java.lang.ref.SoftReference;
import org.geosparqlproxy.functions.geometry.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/**
 * Brings a second argument into the first one's CRS. It remembers the latest result for each shape,
 * so that a polygon tested against many rows is transformed and prepared once.
 */
public final class Alignment {
  private volatile SoftReference<@Nullable Shape> latest = new SoftReference<>(null);

  private Alignment() {}

  /** {@code second} in the CRS of {@code first}, as {@link Shape#inOnePlane} gives it. */
  public static Shape of(Shape first, Shape second) {
    if (first.crs().equals(second.crs())) {
      return second;
    }
    if (second.geometry() instanceof Point) {
      return Shape.inOnePlane(first, second).second();
    }
    Alignment memo = second.derived(Alignment.class, shape -> new Alignment());
    Shape aligned = memo.latest.get();
    if (aligned == null || !aligned.crs().equals(first.crs())) {
      aligned = Shape.inOnePlane(first, second).second();
      memo.latest = new SoftReference<>(aligned);
    }
    return aligned;
  }
}
