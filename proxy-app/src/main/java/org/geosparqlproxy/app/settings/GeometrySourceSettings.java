package org.geosparqlproxy.app.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where geometries are found in data that does not use the GeoSPARQL vocabulary.
 *
 * @param builtIn The well-known vocabularies to read: any of wgs84, schema, wikidata and locn.
 *     Unset, none is.
 * @param custom Sources of your own. Unset, there are none.
 */
public record GeometrySourceSettings(
    @DefaultValue List<String> builtIn, @DefaultValue List<Custom> custom) {

  /**
   * A way from a resource to its geometry.
   *
   * @param name What error messages call this source.
   * @param literal A SPARQL property path, with full IRIs, from a resource to a geometry literal.
   *     Give this, or latitude and longitude.
   * @param latitude A property path from a resource to its latitude in degrees.
   * @param longitude A property path from a resource to its longitude in degrees.
   */
  public record Custom(
      @DefaultValue("custom") String name,
      @Nullable String literal,
      @Nullable String latitude,
      @Nullable String longitude) {

    public Custom {
      Checks.require(
          (latitude == null) == (longitude == null) && (literal == null) != (latitude == null),
          "The geometry source '%s' needs either literal, or both latitude and longitude."
              .formatted(name));
    }
  }
}
