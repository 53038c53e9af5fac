package org.geosparqlproxy.app.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
final class Spelling {
  private static final int LIKELY_SLIP = 2;
  private static final int WORTH_SUGGESTING = 4;

  private Spelling() {}

  static boolean isSlipFor(String name, Collection<String> known) {
    return nearest(name, known, LIKELY_SLIP).isPresent();
  }

  /** A sentence with a leading space, or nothing if no known name is near. */
  static String suggestion(String name, Collection<String> known) {
    return nearest(name, known, Math.min(WORTH_SUGGESTING, name.length() / 3))
        .or(() -> known.stream().filter(other -> other.startsWith(name)).findFirst())
        .map(other -> " Did you mean " + other + "?")
        .orElse("");
  }

  private static Optional<String> nearest(String name, Collection<String> known, int maxEdits) {
    return known.stream()
        .min(Comparator.comparingInt(other -> edits(name, other)))
        .filter(other -> edits(name, other) <= maxEdits);
  }

  /** The Levenshtein distance. */
  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
