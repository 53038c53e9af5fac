package org.geosparqlproxy.rules;

import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.lang.sparql_11.ParseException;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11Constants;
import org.apache.jena.sparql.lang.sparql_11.TokenMgrError;
import org.apache.jena.sparql.path.Path;

/** A way from a feature to its geometry other than the standard's, for data in another model. */
public record GeometrySource(String name, List<Way> ways) {
  private static final PrefixMapping PREFIXES =
      PrefixMapping.Factory.create()
          .setNsPrefix("geo", Geo.NAMESPACE)
          .setNsPrefix("wgs84_pos", "http://www.w3.org/2003/01/geo/wgs84_pos#")
          .setNsPrefix("schema", "https://schema.org/")
          .setNsPrefix("sdo", "http://schema.org/")
          .setNsPrefix("wdt", "http://www.wikidata.org/prop/direct/")
          .setNsPrefix("locn", "http://www.w3.org/ns/locn#")
          .lock();

  /** One shape that a source's data takes. */
  public sealed interface Way {}

  /** A property path that ends in a geometry literal. */
  public record ToLiteral(Path path) implements Way {}

  /** Two property paths that end in WGS 84 degrees. */
  public record ToLatLong(Path latitude, Path longitude) implements Way {}

  /**
   * One of {@code wgs84}, {@code schema}, {@code wikidata} and {@code locn}.
   *
   * @throws IllegalArgumentException for any other name
   */
  public static GeometrySource builtIn(String name) {
    return new GeometrySource(
        name,
        switch (name) {
          case "wgs84" -> List.of(pair("wgs84_pos:lat", "wgs84_pos:long"));
          case "schema" ->
              Stream.of("schema", "sdo")
                  .flatMap(p -> Stream.of(p + ":", p + ":geo/" + p + ":"))
                  .map(start -> pair(start + "latitude", start + "longitude"))
                  .toList();
          case "wikidata" -> List.of(new ToLiteral(path("wdt:P625")));
          case "locn" ->
              List.of(
                  new ToLiteral(path("locn:geometry")),
                  new ToLiteral(
                      path("locn:geometry/(geo:asWKT|geo:asGML|geo:asGeoJSON|geo:asKML)")));
          default ->
              throw new IllegalArgumentException(
                  "There is no built-in geometry source '%s'; choose wgs84, schema, wikidata or locn"
                      .formatted(name));
        });
  }

  /**
   * A source whose SPARQL property path ends in a geometry literal.
   *
   * @throws IllegalArgumentException if the path is malformed
   */
  public static GeometrySource literal(String name, String path) {
    return new GeometrySource(name, List.of(new ToLiteral(path(path))));
  }

  /**
   * A source whose two SPARQL property paths end in degrees. The steps that both start with are
   * taken once, so that a feature with several places keeps each pair together.
   *
   * @throws IllegalArgumentException if a path is malformed
   */
  public static GeometrySource latLong(String name, String latitude, String longitude) {
    return new GeometrySource(name, List.of(pair(latitude, longitude)));
  }

  private static Way pair(String latitude, String longitude) {
    return new ToLatLong(path(latitude), path(longitude));
  }

  private static Path path(String text) {
    try {
      SPARQLParser11 parser = new SPARQLParser11(new StringReader(text));
      Query prologue = new Query();
      prologue.setPrefixMapping(PREFIXES);
      parser.setQuery(prologue);
      Path path = parser.Path();
      if (parser.getNextToken().kind != SPARQLParser11Constants.EOF) {
        throw new ParseException("Text follows the path");
      }
      return path;
    } catch (ParseException | TokenMgrError | QueryException e) {
      throw new IllegalArgumentException(
          "'%s' is not a SPARQL property path; write it like <http://example.org/site>/<http://example.org/shape>"
              .formatted(text),
          e);
    }
  }
}
