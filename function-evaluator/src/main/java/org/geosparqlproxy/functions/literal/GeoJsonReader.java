package org.geosparqlproxy.functions.literal;

import static org.geosparqlproxy.functions.geometry.Geometries.FACTORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;

/** Reads a GeoJSON geometry, or the geometry of a Feature or FeatureCollection. */
final class GeoJsonReader {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .build();

  private final JsonParser in;
  private final Cursor cursor;
  private final Parts parts = new Parts(this::error);
  private final GeoJsonCoordinates.Reader coordinateReader;

  private GeoJsonReader(JsonParser in, Cursor cursor) {
    this.in = in;
    this.cursor = cursor;
    this.coordinateReader = new GeoJsonCoordinates.Reader(in, this::error);
  }

  static Shape read(String text) {
    Cursor cursor = new Cursor("GeoJSON", text);
    if (cursor.atEnd()) {
      return Shape.of(FACTORY.createGeometryCollection(), Crs.CRS84, Format.GEOJSON);
    }
    try (JsonParser in =
        JSON.createParser(ObjectReadContext.empty(), text.substring(cursor.position()))) {
      GeoJsonReader reader = new GeoJsonReader(in, cursor);
      in.nextToken();
      Geometry geometry = reader.object(0);
      cursor.moveTo(cursor.position() + (int) in.currentTokenLocation().getCharOffset() + 1);
      cursor.expectEnd();
      return Shape.of(geometry, Crs.CRS84, Format.GEOJSON);
    } catch (JacksonException e) {
      throw error(cursor, e.getLocation(), "not JSON, " + Cursor.quote(e.getOriginalMessage()));
    }
  }

  private Geometry object(int depth) {
    Limits.checkNesting(depth);
    if (in.currentToken() != JsonToken.START_OBJECT) {
      throw error("expected an object");
    }
    String type = null;
    GeoJsonCoordinates coordinates = null;
    Geometry geometry = null;
    List<Geometry> geometries = null;
    List<Geometry> features = null;
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      JsonToken value = in.nextToken();
      switch (name) {
        case "type" -> type = string();
        case "coordinates" -> coordinates = coordinateReader.read();
        case "geometry" ->
            geometry =
                value == JsonToken.VALUE_NULL
                    ? FACTORY.createGeometryCollection()
                    : object(depth + 1);
        case "geometries" -> geometries = objects(depth + 1);
        case "features" -> features = objects(depth + 1);
        default -> in.skipChildren();
      }
    }
    // The standard writes the empty geometry as {"geometry": null}, with no type.
    String named = type == null && geometry != null ? "Feature" : required(type, "type");
    return switch (named.toLowerCase(Locale.ROOT)) {
      case "feature" -> required(geometry, "geometry");
      case "featurecollection" ->
          Geometries.collection(
              required(features, "features").stream().filter(member -> !member.isEmpty()).toList());
      case "geometrycollection" -> Geometries.collection(required(geometries, "geometries"));
      case "point" -> parts.point(expect(coordinates, 1).vertices());
      case "linestring" -> line(coordinates);
      case "polygon" -> polygon(coordinates);
      case "multipoint" -> multiPoint(expect(coordinates, 2).vertices());
      case "multilinestring" ->
          FACTORY.createMultiLineString(
              expect(coordinates, 3).items().stream().map(this::line).toArray(LineString[]::new));
      case "multipolygon" ->
          FACTORY.createMultiPolygon(
              expect(coordinates, 3).items().stream().map(this::polygon).toArray(Polygon[]::new));
      default -> throw error("unknown type " + Cursor.quote(named));
    };
  }

  private String string() {
    if (in.currentToken() != JsonToken.VALUE_STRING) {
      throw error("expected a string");
    }
    return in.getString();
  }

  private List<Geometry> objects(int depth) {
    if (in.currentToken() != JsonToken.START_ARRAY) {
      throw error("expected an array");
    }
    List<Geometry> objects = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      objects.add(object(depth));
    }
    return objects;
  }

  private LineString line(@Nullable GeoJsonCoordinates coordinates) {
    return parts.line(expect(coordinates, 2).vertices());
  }

  private Polygon polygon(@Nullable GeoJsonCoordinates coordinates) {
    return parts.polygon(
        expect(coordinates, 3).items().stream()
            .map(ring -> parts.ring(expect(ring, 2).vertices()))
            .toList());
  }

  private Geometry multiPoint(CoordinateSequence vertices) {
    Point[] points = new Point[vertices.size()];
    Tuples tuples = new Tuples(Double.NaN);
    for (int i = 0; i < points.length; i++) {
      tuples.add(vertices.getX(i), vertices.getY(i), vertices.getZ(i));
      points[i] = parts.point(tuples.take());
    }
    return FACTORY.createMultiPoint(points);
  }

  private GeoJsonCoordinates expect(@Nullable GeoJsonCoordinates coordinates, int depth) {
    GeoJsonCoordinates present = required(coordinates, "coordinates");
    if (present.depth() != 0 && present.depth() != depth) {
      throw error(
          "the coordinates have too %s brackets for the type"
              .formatted(present.depth() < depth ? "few" : "many"));
    }
    return present;
  }

  private <T> T required(@Nullable T value, String member) {
    if (value == null) {
      throw error("the object has no \"" + member + "\"");
    }
    return value;
  }

  private GeometryException error(String problem) {
    return error(cursor, in.currentTokenLocation(), problem);
  }

  private static GeometryException error(
      Cursor cursor, @Nullable TokenStreamLocation place, String problem) {
    return cursor.errorAt(
        cursor.position() + (place == null ? 0 : (int) place.getCharOffset()), problem);
  }
}
