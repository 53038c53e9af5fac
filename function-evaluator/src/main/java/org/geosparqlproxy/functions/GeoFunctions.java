package org.geosparqlproxy.functions;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geosparqlproxy.functions.table.Section;

/** Every function and aggregate of GeoSPARQL 1.1, by IRI. */
public final class GeoFunctions {
  /** The {@code geof:} namespace. */
  public static final String NAMESPACE = "http://www.opengis.net/def/function/geosparql/";

  private static final int LONGEST_NAME = 100;

  private static final List<GeoFunction> FUNCTIONS =
      Section.FUNCTIONS.stream()
          .flatMap(section -> section.definitions().stream())
          .map(GeoFunction::new)
          .toList();
  private static final List<GeoAggregate> AGGREGATES =
      Section.AGGREGATES.definitions().stream().map(GeoAggregate::new).toList();
  private static final Map<String, GeoFunction> FUNCTIONS_BY_IRI =
      FUNCTIONS.stream().collect(Collectors.toMap(GeoFunction::iri, Function.identity()));
  private static final Map<String, GeoAggregate> AGGREGATES_BY_IRI =
      AGGREGATES.stream().collect(Collectors.toMap(GeoAggregate::iri, Function.identity()));

  private GeoFunctions() {}

  /** Every function but the aggregates, in the manual's order. */
  public static List<GeoFunction> all() {
    return FUNCTIONS;
  }

  /** Every aggregate, in the manual's order. */
  public static List<GeoAggregate> aggregates() {
    return AGGREGATES;
  }

  /** The function with this IRI; empty for an aggregate. */
  public static Optional<GeoFunction> function(String iri) {
    return Optional.ofNullable(FUNCTIONS_BY_IRI.get(iri));
  }

  /** The aggregate with this IRI. */
  public static Optional<GeoAggregate> aggregate(String iri) {
    return Optional.ofNullable(AGGREGATES_BY_IRI.get(iri));
  }

  /** The message for a {@code geof:} IRI that is neither, with the nearest name that is. */
  public static String unknown(String iri) {
    String local = iri.startsWith(NAMESPACE) ? iri.substring(NAMESPACE.length()) : iri;
    String name = local.substring(0, Math.min(local.length(), LONGEST_NAME));
    String nearest =
        Stream.concat(
                FUNCTIONS.stream().map(GeoFunction::name),
                AGGREGATES.stream().map(GeoAggregate::name))
            .min(Comparator.comparingInt(known -> edits(lower(name), lower(known))))
            .orElseThrow();
    return "Unknown function geof:" + name + "; did you mean geof:" + nearest + "?";
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The Levenshtein distance. */
  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
