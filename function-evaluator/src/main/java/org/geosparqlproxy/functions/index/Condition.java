package org.geosparqlproxy.functions.index;

import org.geosparqlproxy.functions.distance.Distances;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.relation.Relation;

/** A test of two shapes that a {@link SpatialIndex} can search by. */
public sealed interface Condition {
  /**
   * Tests one pair.
   *
   * @throws GeometryException if the pair can't be compared
   */
  boolean test(Shape first, Shape second);

  /** The relation holds from the first shape to the second. */
  record Holds(Relation relation) implements Condition {
    @Override
    public boolean test(Shape first, Shape second) {
      return relation.holds(first, second);
    }
  }

  /** The shapes' DE-9IM matrix matches the pattern. */
  record Matches(String de9im) implements Condition {
    @Override
    public boolean test(Shape first, Shape second) {
      return Relation.relate(first, second, de9im);
    }
  }

  /** The shapes are at most so far apart, by {@link Distances#metres}. */
  record Within(double metres) implements Condition {
    @Override
    public boolean test(Shape first, Shape second) {
      return Distances.within(first, second, metres);
    }
  }
}
