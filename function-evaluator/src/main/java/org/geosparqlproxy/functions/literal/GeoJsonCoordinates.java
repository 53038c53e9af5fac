package org.geosparqlproxy.functions.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.Ordinates;
import org.locationtech.jts.geom.CoordinateSequence;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * The value of a {@code coordinates} member, which may come before the {@code type} that says how
 * deep it should be.
 *
 * @param depth 0 for an empty array, 1 for a position, 2 for an array of them, 3 for anything
 *     deeper
 * @param vertices the positions, at depths up to 2
 * @param items the inner arrays, at depth 3
 */
record GeoJsonCoordinates(int depth, CoordinateSequence vertices, List<GeoJsonCoordinates> items) {
  private static final CoordinateSequence NONE = Geometries.vertices(new double[0], Ordinates.XY);
  private static final GeoJsonCoordinates EMPTY = new GeoJsonCoordinates(0, NONE, List.of());

  /** Reads values one after another from one parser. */
  static final class Reader {
    private static final int MAX_DEPTH = 4;

    private final JsonParser in;
    private final Function<String, GeometryException> error;
    private final Tuples tuples = new Tuples(Double.NaN);
    private int arrays;

    Reader(JsonParser in, Function<String, GeometryException> error) {
      this.in = in;
      this.error = error;
    }

    /** The parser stands on the value's first token. */
    GeoJsonCoordinates read() {
      if (in.currentToken() == JsonToken.VALUE_NULL) {
        return EMPTY;
      }
      enterArray();
      if (!in.currentToken().isNumeric()) {
        return restOfArray(1);
      }
      restOfPosition();
      return new GeoJsonCoordinates(1, tuples.take(), List.of());
    }

    private GeoJsonCoordinates restOfArray(int level) {
      if (level > MAX_DEPTH) {
        throw error.apply("the coordinates are nested too deeply");
      }
      Limits.checkParts(++arrays);
      List<GeoJsonCoordinates> items = new ArrayList<>();
      boolean positions = false;
      for (; in.currentToken() != JsonToken.END_ARRAY; in.nextToken()) {
        enterArray();
        boolean position = in.currentToken().isNumeric();
        if (position ? !items.isEmpty() : positions) {
          throw error.apply("positions and other arrays are mixed");
        }
        if (position) {
          positions = true;
          restOfPosition();
        } else {
          items.add(restOfArray(level + 1));
        }
      }
      if (positions) {
        return new GeoJsonCoordinates(2, tuples.take(), List.of());
      }
      return items.isEmpty() ? EMPTY : new GeoJsonCoordinates(3, NONE, items);
    }

    private void enterArray() {
      if (in.currentToken() != JsonToken.START_ARRAY) {
        throw error.apply("expected an array");
      }
      in.nextToken();
    }

    /** RFC 7946 gives numbers after the third no meaning. */
    private void restOfPosition() {
      double x = number();
      double y = number();
      tuples.add(x, y, in.currentToken() == JsonToken.END_ARRAY ? Double.NaN : number());
      while (in.currentToken() != JsonToken.END_ARRAY) {
        number();
      }
    }

    private double number() {
      if (!in.currentToken().isNumeric() || !Double.isFinite(in.getDoubleValue())) {
        throw error.apply("expected a finite number");
      }
      double value = in.getDoubleValue();
      in.nextToken();
      return value;
    }
  }
}
