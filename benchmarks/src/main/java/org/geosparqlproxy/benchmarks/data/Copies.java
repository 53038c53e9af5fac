package org.geosparqlproxy.benchmarks.data;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Multiplies the points of a data set, keeping the way that they are spread. */
public final class Copies {
  /** In degrees: enough to make each copy a different literal. */
  private static final double SCATTER = 0.001;

  private Copies() {}

  /** So many more of each point, the same on every call. They have no label and no code. */
  public static Stream<Feature> of(List<Feature> features, int copies) {
    return features.stream().filter(Feature::isPoint).flatMap(point -> of(point, copies));
  }

  private static Stream<Feature> of(Feature point, int copies) {
    Position at = Position.of(point.wkt());
    SplittableRandom random = new SplittableRandom(point.iri().hashCode());
    return IntStream.rangeClosed(1, copies)
        .mapToObj(
            copy -> {
              double x = at.x() + random.nextDouble(-SCATTER, SCATTER);
              double y = at.y() + random.nextDouble(-SCATTER, SCATTER);
              return new Feature(
                  point.iri() + "-" + copy, point.type(), null, null, new Position(x, y).wkt());
            });
  }
}
