package org.geosparqlproxy.app.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.query.Query;

/** The formats in which the proxy writes answers. */
@SuppressWarnings("ImmutableEnumChecker") // the lists are unmodifiable
public enum ResultFormat {
  JSON("application/sparql-results+json", "application/json"),
  XML("application/sparql-results+xml", "application/xml", "text/xml"),
  CSV("text/csv"),
  TSV("text/tab-separated-values"),
  GEOJSON("application/geo+json", "application/vnd.geo+json"),
  TURTLE("text/turtle", "application/x-turtle", "text/n3", "ttl", "n3"),
  NTRIPLES("application/n-triples", "text/plain", "nt", "n-triples"),
  JSONLD("application/ld+json", "application/json", "json-ld", "json"),
  RDFXML("application/rdf+xml", "application/xml", "text/xml", "rdf+xml", "rdf", "xml");

  /** The formats for a graph, the preferred one first. */
  public static final List<ResultFormat> FOR_GRAPHS = List.of(TURTLE, NTRIPLES, JSONLD, RDFXML);

  private static final List<ResultFormat> FOR_ROWS = List.of(JSON, XML, CSV, TSV, GEOJSON);
  private static final List<ResultFormat> FOR_TRUTH = List.of(JSON, XML, CSV, TSV);

  private final String mediaType;
  private final List<String> aliases;

  ResultFormat(String mediaType, String... aliases) {
    this.mediaType = mediaType;
    this.aliases = List.of(aliases);
  }

  /** The formats that can hold the query's answer, the preferred one first. */
  public static List<ResultFormat> allFor(Query query) {
    return query.isSelectType() ? FOR_ROWS : query.isAskType() ? FOR_TRUTH : FOR_GRAPHS;
  }

  public static ResultFormat defaultFor(Query query) {
    return allFor(query).get(0);
  }

  /** The first format that {@link #isCalled} so. */
  public static Optional<ResultFormat> named(String name) {
    return Arrays.stream(values()).filter(format -> format.isCalled(name)).findFirst();
  }

  public boolean suits(Query query) {
    return allFor(query).contains(this);
  }

  /** The value of the {@code format} parameter that asks for it. */
  public String shortName() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String mediaType() {
    return mediaType;
  }

  /** The value of the {@code Content-Type} header. */
  public String contentType() {
    return mediaType.startsWith("text/") ? mediaType + "; charset=utf-8" : mediaType;
  }

  /** Whether this is its short name, its media type, or what common clients say for either. */
  public boolean isCalled(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.equals(mediaType) || name.equalsIgnoreCase(name()) || aliases.contains(lower);
  }
}
