package org.geosparqlproxy.functions.relation;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.relation.Criterion.Definition;

/**
 * The Simple Features, Egenhofer and RCC8 relations.
 *
 * <p>Z and M play no part. A collection is the union of its members, and has the dimension of its
 * highest one. A polygon whose ring crosses itself keeps both lobes. An empty geometry is disjoint
 * from everything, and equal to another empty one. A relation is false for types that it does not
 * apply to.
 */
public enum Relation {
  SF_EQUALS("sfEquals", equal()),
  SF_DISJOINT("sfDisjoint", any("FF*FF****")),
  SF_INTERSECTS("sfIntersects", any("T********", "*T*******", "***T*****", "****T****")),
  SF_TOUCHES("sfTouches", any("FT*******", "F**T*****", "F***T****")),
  SF_WITHIN("sfWithin", any("T*F**F***")),
  SF_CONTAINS("sfContains", any("T*****FF*")),
  SF_OVERLAPS("sfOverlaps", overlaps()),
  SF_CROSSES("sfCrosses", crosses()),
  EH_EQUALS("ehEquals", equal()),
  EH_DISJOINT("ehDisjoint", any("FF*FF****")),
  EH_MEET("ehMeet", any("FT*******", "F**T*****", "F***T****")),
  EH_OVERLAP("ehOverlap", any("T*T***T**")),
  EH_COVERS("ehCovers", any("T*TFT*FF*")),
  EH_COVERED_BY("ehCoveredBy", any("TFF*TFT**")),
  EH_INSIDE("ehInside", any("TFF*FFT**")),
  EH_CONTAINS("ehContains", any("T*TFF*FF*")),
  RCC8_EQ("rcc8eq", areas("TFFFTFFFT")),
  RCC8_DC("rcc8dc", areas("FFTFFTTTT")),
  RCC8_EC("rcc8ec", areas("FFTFTTTTT")),
  RCC8_PO("rcc8po", areas("TTTTTTTTT")),
  RCC8_TPPI("rcc8tppi", areas("TTTFTTFFT")),
  RCC8_TPP("rcc8tpp", areas("TFFTTFTTT")),
  RCC8_NTPP("rcc8ntpp", areas("TFFTFFTTT")),
  RCC8_NTPPI("rcc8ntppi", areas("TTTFFTFFT"));

  private static final Map<String, Relation> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toMap(Relation::localName, Function.identity()));

  private final String localName;

  @SuppressWarnings("ImmutableEnumChecker") // its arrays are private and never written again
  private final Criterion criterion;

  Relation(String localName, Definition definition) {
    this.localName = localName;
    this.criterion = new Criterion(definition);
  }

  /** The relation with this name in the {@code geo:} and {@code geof:} namespaces. */
  public static Optional<Relation> named(String localName) {
    return Optional.ofNullable(BY_NAME.get(localName));
  }

  /**
   * Whether the DE-9IM matrix of two shapes matches a pattern such as {@code T*F**F***}.
   *
   * @throws GeometryException for a malformed pattern, and as {@link #holds} does
   */
  public static boolean relate(Shape a, Shape b, String pattern) {
    return Criterion.of(pattern).holds(a, b);
  }

  /** The name in the {@code geo:} and {@code geof:} namespaces, such as {@code sfEquals}. */
  public String localName() {
    return localName;
  }

  /**
   * Tests two shapes in the first one's CRS, where edges are straight. Two DGGS shapes of one grid
   * are compared by their cells. A shape keeps the structures that its first test builds, so pass
   * the same object again.
   *
   * @throws GeometryException if neither is empty and {@code b} can't be brought into that CRS
   */
  public boolean holds(Shape a, Shape b) {
    return criterion.holds(a, b);
  }

  /** The compiled form, for the index. */
  public Criterion criterion() {
    return criterion;
  }

  private static Definition any(String... patterns) {
    return (first, second) -> Patterns.anyOf(patterns);
  }

  private static Definition areas(String pattern) {
    return (first, second) -> first == 2 && second == 2 ? Patterns.anyOf(pattern) : Patterns.NEVER;
  }

  private static Definition equal() {
    return (first, second) -> Patterns.anyOf(first < 0 && second < 0 ? "*********" : "T*F**FFF*");
  }

  private static Definition overlaps() {
    return (first, second) ->
        first == second ? Patterns.anyOf(first == 1 ? "1*T***T**" : "T*T***T**") : Patterns.NEVER;
  }

  private static Definition crosses() {
    return (first, second) -> {
      if (first == second) {
        return first == 1 ? Patterns.anyOf("0********") : Patterns.NEVER;
      }
      return Patterns.anyOf(first < second ? "T*T******" : "T*****T**");
    };
  }
}
