package org.geosparqlproxy.functions.table;

import static org.geosparqlproxy.functions.table.Parameters.CRS;
import static org.geosparqlproxy.functions.table.Parameters.GEOM;
import static org.geosparqlproxy.functions.table.Parameters.iri;
import static org.geosparqlproxy.functions.table.Parameters.string;
import static org.geosparqlproxy.functions.table.Row.define;
import static org.geosparqlproxy.functions.table.Type.GEOMETRY;
import static org.geosparqlproxy.functions.table.Type.IRI;

import java.util.List;
import java.util.Optional;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Shape;
import org.geosparqlproxy.functions.literal.Conversions;

/** Changes of format and of CRS. */
final class ConversionRows {
  private static final String POINT = "'POINT(12 48)'";
  private static final String LATITUDE_FIRST =
      "'<http://www.opengis.net/def/crs/EPSG/0/4326> POINT(48 12)'";
  private static final Parameter<String> GRID = iri("grid").checkedBy(Conversions::checkGrid);

  static final List<Definition> ALL =
      List.of(
          define("getSRID", GEOM, IRI, shape -> shape.crs().iri())
              .about("The IRI of the CRS, known or not.")
              .call(POINT, "\"http://www.opengis.net/def/crs/OGC/1.3/CRS84\"^^xsd:anyURI"),
          define("transform", GEOM, CRS, GEOMETRY, Shape::in)
              .about(
                  "Transforms each vertex into another CRS. A format that can't name that"
                      + " CRS, such as GeoJSON, gives WKT.")
              .call(POINT + ", <http://www.opengis.net/def/crs/EPSG/0/4326>", LATITUDE_FIRST),
          define("transformCRS84", GEOM, GEOMETRY, shape -> shape.in(Crs.CRS84))
              .about("`transform` into CRS84.")
              .call(LATITUDE_FIRST, POINT),
          define("asWKT", GEOM, GEOMETRY, shape -> shape.as(Format.WKT))
              .about("A `geo:wktLiteral` in the same CRS.")
              .call("\"<Point><coordinates>12,48</coordinates></Point>\"^^geo:kmlLiteral", POINT),
          define("asEWKB", GEOM, GEOMETRY, shape -> shape.as(Format.EWKB))
              .about("A `geo:ewkbLiteral` in the same CRS, in Base64.")
              .call(POINT, "\"AQEAAAAAAAAAAAAoQAAAAAAAAEhA\"^^geo:ewkbLiteral"),
          define(
                  "asGML",
                  GEOM,
                  string("profile")
                      .checkedBy(Conversions::checkGmlProfile)
                      .map(Optional::of)
                      .orElse(Optional.empty()),
                  GEOMETRY,
                  (shape, profile) ->
                      profile.isPresent()
                          ? Conversions.asGml(shape, profile.get())
                          : shape.as(Format.GML))
              .about(
                  "A `geo:gmlLiteral` in the same CRS. The profile is `\"3.2\"`, the"
                      + " default, `\"3.1\"` or `\"2\"`.")
              .example(
                  "CONTAINS(STR(geof:asGML(" + POINT + ", \"2\")), \"<gml:coordinates>12,48<\")",
                  "true"),
          define("asGeoJSON", GEOM, GEOMETRY, shape -> shape.as(Format.GEOJSON))
              .about("A `geo:geoJSONLiteral`, transformed into CRS84.")
              .call(
                  LATITUDE_FIRST,
                  "\"\"\"{\"type\":\"Point\",\"coordinates\":[12,48]}\"\"\"^^geo:geoJSONLiteral"),
          define("asKML", GEOM, GEOMETRY, shape -> shape.as(Format.KML))
              .about("A `geo:kmlLiteral`, transformed into CRS84.")
              .example("CONTAINS(STR(geof:asKML(" + POINT + ")), \"<coordinates>12,48<\")", "true"),
          define(
                  "asGeocode",
                  GEOM,
                  iri("system").checkedBy(Conversions::checkGeocodeSystem),
                  GEOMETRY,
                  Conversions::asGeocode)
              .about("A point as a `geo:geocodeLiteral`: a geohash of twelve characters.")
              .call(
                  POINT + ", <https://w3id.org/geohashes/geohash>",
                  "\"<https://w3id.org/geohashes/geohash> u289144hk289\"^^geo:geocodeLiteral"),
          define("asDGGS", GEOM, GRID, GEOMETRY, (shape, grid) -> Conversions.asDggs(shape, grid))
              .about(
                  "The cells that cover the geometry, as a `geo:dggsLiteral`, at a"
                      + " resolution that suits its size. The grid is"
                      + " `<https://w3id.org/dggs/auspix>` or `<https://w3id.org/dggs/h3>`.")
              .example(
                  "geof:sfIntersects(geof:asDGGS("
                      + POINT
                      + ", <https://w3id.org/dggs/auspix>), "
                      + POINT
                      + ")",
                  "true"),
          define(
                  "asDGGSResolution",
                  GEOM,
                  GRID,
                  string("resolution").checkedBy(Conversions::checkResolution),
                  GEOMETRY,
                  Conversions::asDggs)
              .about("`asDGGS` at a given resolution, which may also be an integer.")
              .call(
                  "'POINT(134.16 -39.62)', <https://w3id.org/dggs/auspix>, \"3\"",
                  "\"<https://w3id.org/dggs/auspix> CELL (R777)\"^^geo:dggsLiteral"));

  private ConversionRows() {}
}
