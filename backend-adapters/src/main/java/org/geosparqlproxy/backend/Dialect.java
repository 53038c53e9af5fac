package org.geosparqlproxy.backend;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a store can do. Code asks for a capability; the name is for people.
 *
 * @param name what the log and the setting call it
 * @param maxValuesRows the most rows to send in one VALUES block
 * @param evaluatesExpressionsExactly false if computed values come back altered, as when {@code
 *     SELECT (1 = 1 AS ?b) {}} gives an integer; BINDs and aggregates are then better done here
 * @param traits where the store departs from, or promises more than, the standard
 * @param mediaTypes the result formats that it writes as the standards define them
 */
public record Dialect(
    String name,
    int maxValuesRows,
    boolean evaluatesExpressionsExactly,
    Set<Trait> traits,
    Set<String> mediaTypes) {

  /** One way in which stores differ. */
  public enum Trait {
    /** A blank node has the same label in every answer, so an answer with one can be paged. */
    STABLE_BLANK_NODES,
    /** Writes SELECT results in RDF Thrift, and a UNION's branches one after the other. */
    THRIFT_RESULTS,
    /** {@code ASK {}} gives a table, not a boolean, so its answer should not pass through. */
    ASK_AS_ROWS,
    /** Prints a stored {@code 1.2345678e0} as {@code 1.23457}, and {@code true} as {@code 1}. */
    ABBREVIATES_VALUES,
    /** Prints stored WKT afresh and not always right, and fails on WKT constants in a query. */
    ALTERS_WKT,
    /** {@code DESCRIBE <x>} with no FROM may give nothing for an x that has triples. */
    INCOMPLETE_DESCRIBE,
    /** {@code FILTER EXISTS { ?s a ?c . ?c rdfs:subClassOf+ <x> }} may miss solutions. */
    UNRELIABLE_PATHS,
    /**
     * Can't sort by a long literal, and refuses {@code ORDER BY ?x OFFSET 20000}, but keeps the
     * order of a subquery.
     */
    LIMITED_SORTING
  }

  private static final String TSV = "text/tab-separated-values";
  private static final String JSON_LD = "application/ld+json";

  /** Any store that follows SPARQL 1.1; the cautious choice. */
  public static final Dialect PLAIN = new Dialect("plain", 200, true, Set.of(), usualTypesAnd());

  /** Apache Jena Fuseki. */
  public static final Dialect FUSEKI =
      new Dialect("fuseki", 1000, true, Set.of(Trait.THRIFT_RESULTS), usualTypesAnd(TSV, JSON_LD));

  /** OpenLink Virtuoso 7. */
  public static final Dialect VIRTUOSO =
      new Dialect(
          "virtuoso",
          500,
          false,
          Set.of(
              Trait.STABLE_BLANK_NODES,
              Trait.ASK_AS_ROWS,
              Trait.ABBREVIATES_VALUES,
              Trait.ALTERS_WKT,
              Trait.INCOMPLETE_DESCRIBE,
              Trait.UNRELIABLE_PATHS,
              Trait.LIMITED_SORTING),
          usualTypesAnd());

  /** Eclipse RDF4J, and stores that are built on it, such as GraphDB. */
  public static final Dialect RDF4J =
      new Dialect("rdf4j", 500, true, Set.of(Trait.STABLE_BLANK_NODES), usualTypesAnd(JSON_LD));

  /** Oxigraph. */
  public static final Dialect OXIGRAPH =
      new Dialect("oxigraph", 500, true, Set.of(Trait.STABLE_BLANK_NODES), usualTypesAnd(TSV));

  /** The store inside this process. */
  public static final Dialect EMBEDDED =
      new Dialect(
          "embedded", 2000, true, Set.of(Trait.STABLE_BLANK_NODES), usualTypesAnd(TSV, JSON_LD));

  private static final List<Dialect> REMOTE = List.of(PLAIN, FUSEKI, VIRTUOSO, RDF4J, OXIGRAPH);

  public Dialect {
    traits = Set.copyOf(traits);
    mediaTypes = Set.copyOf(mediaTypes);
  }

  /**
   * The dialect of a remote store, by its name in any case.
   *
   * @throws IllegalArgumentException if there is none, with a message that lists the names
   */
  public static Dialect named(String name) {
    String wanted = name.equalsIgnoreCase("graphdb") ? RDF4J.name : name;
    for (Dialect dialect : REMOTE) {
      if (dialect.name.equalsIgnoreCase(wanted)) {
        return dialect;
      }
    }
    throw new IllegalArgumentException(
        "There is no dialect '%s'; use one of %s"
            .formatted(name, REMOTE.stream().map(Dialect::name).toList()));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether an answer in this format can pass through. Parameters and case do not count. */
  public boolean serves(String mediaType) {
    return mediaTypes.contains(mediaType.split(";", -1)[0].strip().toLowerCase(Locale.ROOT));
  }

  private static Set<String> usualTypesAnd(String... more) {
    Set<String> types = new HashSet<>(Arrays.asList(more));
    Collections.addAll(
        types,
        "application/sparql-results+json",
        "application/sparql-results+xml",
        "text/csv",
        "text/turtle",
        "application/n-triples",
        "application/rdf+xml");
    return types;
  }
}
