package org.geosparqlproxy.app.cli.survey;

import java.util.List;
import java.util.Optional;
import org.geosparqlproxy.app.cli.survey.Report.Finding;

/**
 * A SHACL shape of GeoSPARQL's Annex D, as a {@link Store} pattern that binds {@code ?node} to
 * whatever breaks it. The shapes about single literals (4 to 8, 15 to 18) are in {@link
 * LiteralTally}.
 */
record StructureRule(String shape, String description, String pattern) {
  // Domains and ranges count as types, as they do under the standard's ontology.
  private static final String NO_FEATURE =
      """
      FILTER NOT EXISTS { ?member any:hasGeometry [] }
      FILTER NOT EXISTS { ?member a/rdfs:subClassOf* ?class
                          FILTER(?class IN (geo:Feature, geo:FeatureCollection)) }
      """;
  private static final String NO_GEOMETRY =
      """
      FILTER NOT EXISTS { ?member any:hasSerialization [] }
      FILTER NOT EXISTS { [] any:hasGeometry ?member }
      FILTER NOT EXISTS { ?member a/rdfs:subClassOf* ?class
                          FILTER(?class IN (geo:Geometry, geo:GeometryCollection)
                                 || STRSTARTS(STR(?class), "http://www.opengis.net/ont/sf#")
                                 || STRSTARTS(STR(?class), "http://www.opengis.net/ont/gml#")) }
      """;
  private static final String NO_SPATIAL_OBJECT =
      NO_FEATURE
          + NO_GEOMETRY
          + """
          FILTER NOT EXISTS { ?member a/rdfs:subClassOf* ?class
                              FILTER(?class IN (geo:SpatialObject, geo:SpatialObjectCollection)) }
          """;

  static final List<StructureRule> ANNEX_D =
      List.of(
          new StructureRule(
              "1a",
              "geometries with no serialisation",
              "[] any:hasGeometry ?node FILTER NOT EXISTS { ?node any:hasSerialization [] }"),
          atMostOne("1b", "geo:asWKT"),
          atMostOne("1c", "geo:asGML"),
          atMostOne("1d", "geo:asGeoJSON"),
          atMostOne("1e", "geo:asKML"),
          new StructureRule(
              "2",
              "geometries that belong to no feature",
              "?node any:hasSerialization [] FILTER NOT EXISTS { [] any:hasGeometry ?node }"),
          new StructureRule(
              "3",
              "resources that are both a feature and a geometry",
              "[] any:hasGeometry ?node FILTER EXISTS { ?node any:hasGeometry [] }"),
          atMostOne("9", "geo:coordinateDimension"),
          atMostOne("10", "geo:dimension"),
          atMostOne("11", "geo:isEmpty"),
          atMostOne("12", "geo:isSimple"),
          atMostOne("13", "geo:spatialDimension"),
          atMostOne("14a", "geo:hasSpatialResolution"),
          atMostOne("14b", "geo:hasSpatialAccuracy"),
          atMostOne("14c", "geo:hasMetricSpatialAccuracy"),
          atMostOne("14d", "geo:hasMetricSpatialResolution"),
          new StructureRule(
              "20",
              "geometries whose geo:dimension exceeds their geo:coordinateDimension",
              "?node geo:dimension ?a ; geo:coordinateDimension ?b FILTER(?a > ?b)"),
          hasMembers("21a", "geo:FeatureCollection"),
          holdsOnly("21b", "geo:FeatureCollection", "feature", NO_FEATURE),
          hasMembers("22a", "geo:GeometryCollection"),
          holdsOnly("22b", "geo:GeometryCollection", "geometry", NO_GEOMETRY),
          hasMembers("23a", "geo:SpatialObjectCollection"),
          holdsOnly("23b", "geo:SpatialObjectCollection", "spatial object", NO_SPATIAL_OBJECT));

  Optional<Finding> check(Store store) {
    return store
        .count(pattern)
        .map(
            found ->
                new Finding(
                    "annex-d-" + shape, description, found.count(), List.of(found.example())));
  }

  private static StructureRule atMostOne(String shape, String property) {
    return new StructureRule(
        shape,
        "geometries with more than one " + property,
        "{ SELECT ?node { ?node %s ?value } GROUP BY ?node HAVING (COUNT(DISTINCT ?value) > 1) }"
            .formatted(property));
  }

  private static StructureRule hasMembers(String shape, String collection) {
    return new StructureRule(
        shape,
        "instances of %s with no rdfs:member".formatted(collection),
        "?node a %s FILTER NOT EXISTS { ?node rdfs:member [] }".formatted(collection));
  }

  private static StructureRule holdsOnly(
      String shape, String collection, String kind, String isOther) {
    return new StructureRule(
        shape,
        "instances of %s with a member that is no %s".formatted(collection, kind),
        "?node a %s ; rdfs:member ?member . %s".formatted(collection, isOther));
  }
}
