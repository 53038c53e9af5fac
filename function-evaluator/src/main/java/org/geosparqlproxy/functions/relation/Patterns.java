package org.geosparqlproxy.functions.relation;

import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;

/** Alternative DE-9IM patterns, as the bits that a {@link Matrix} must and must not have. */
final class Patterns {
  static final Patterns NEVER = anyOf();

  private final int[] required;
  private final int[] forbidden;

  private Patterns(String[] patterns) {
    required = new int[patterns.length];
    forbidden = new int[patterns.length];
    for (int i = 0; i < patterns.length; i++) {
      compile(patterns[i], i);
    }
  }

  static Patterns anyOf(String... patterns) {
    return new Patterns(patterns);
  }

  private void compile(String pattern, int index) {
    if (pattern.length() != Matrix.CELLS) {
      throw malformed(pattern);
    }
    for (int cell = 0; cell < Matrix.CELLS; cell++) {
      char symbol = pattern.charAt(cell);
      switch (symbol) {
        case '*' -> {}
        case 'T', 't' -> required[index] |= 1 << cell;
        case 'F', 'f' -> forbidden[index] |= 1 << cell;
        case '0', '1', '2' -> {
          int bit = cell + Matrix.CELLS * (symbol - '0');
          required[index] |= 1 << bit;
          forbidden[index] |= symbol == '2' ? 0 : 1 << (bit + Matrix.CELLS);
        }
        default -> throw malformed(pattern);
      }
    }
  }

  private static GeometryException malformed(String pattern) {
    String shown = pattern.length() > 40 ? pattern.substring(0, 40) + "..." : pattern;
    return new GeometryException(
        Reason.BAD_ARGUMENT,
        "\"%s\" is not a DE-9IM pattern; write nine of T, F, 0, 1, 2 and *, such as \"T*F**F***\""
            .formatted(shown));
  }

  boolean match(int matrix) {
    for (int i = 0; i < required.length; i++) {
      if ((matrix & required[i]) == required[i] && (matrix & forbidden[i]) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@link #match} gives its final answer, whatever more is added to this matrix. */
  boolean areSettledBy(int partial) {
    boolean allFailed = true;
    for (int i = 0; i < required.length; i++) {
      if (forbidden[i] == 0 && (partial & required[i]) == required[i]) {
        return true;
      }
      allFailed &= (partial & forbidden[i]) != 0;
    }
    return allFailed;
  }

  /** Whether each pattern requires one of these bits. */
  boolean allRequireOneOf(int bits) {
    for (int mask : required) {
      if ((mask & bits) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether the absence of these bits is enough for a match. */
  boolean areOnlyAgainst(int bits) {
    return required.length == 1 && required[0] == 0 && (forbidden[0] & ~bits) == 0;
  }
}
