package org.geosparqlproxy.functions.literal;

import java.util.Locale;
import org.geosparqlproxy.functions.geometry.Crs;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.Geometries;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;
import org.locationtech.jts.geom.Coordinate;

/** Geocode literals that hold a geohash, which stands for the centre of its cell. */
final class Geohash {
  static final String IRI = "https://w3id.org/geohashes/geohash";

  private static final String ALPHABET = "0123456789BCDEFGHJKMNPQRSTUVWXYZ";
  private static final int WRITTEN_LENGTH = 12;

  /** Further characters are finer than a double. */
  private static final int MAX_LENGTH = 24;

  private Geohash() {}

  static boolean isNamedBy(String iri) {
    return iri.replaceFirst("^http:", "https:").equals(IRI);
  }

  static Shape read(String text) {
    Cursor in = new Cursor("geocode", text);
    String iri = in.iri();
    if (iri != null && !isNamedBy(iri)) {
      throw in.error("the only geocoding system is <" + IRI + ">");
    }
    if (in.atEnd()) {
      return Shape.of(Geometries.FACTORY.createGeometryCollection(), Crs.CRS84, Format.GEOCODE);
    }
    int start = in.position();
    String hash = in.word();
    for (int i = 0; i < hash.length(); i++) {
      if (ALPHABET.indexOf(hash.charAt(i)) < 0 || i >= MAX_LENGTH) {
        throw in.errorAt(
            start + i,
            "a geohash has up to " + MAX_LENGTH + " digits and letters other than a, i, l and o");
      }
    }
    in.expectEnd();
    return shape(hash);
  }

  /** The twelve-character cell that a geocode shape's point lies in. */
  static Shape snap(Shape shape) {
    return shape.geometry().isEmpty() ? shape : shape(encode(shape.geometry().getCoordinate()));
  }

  /** A point that is the centre of a larger cell was read from that cell's hash, so it keeps it. */
  static String write(Shape shape) {
    if (shape.geometry().isEmpty()) {
      return "";
    }
    Coordinate point = shape.geometry().getCoordinate();
    String hash = encode(point);
    int length = 1;
    while (length < WRITTEN_LENGTH && !centre(hash.substring(0, length)).equals2D(point)) {
      length++;
    }
    return "<" + IRI + "> " + hash.substring(0, length).toLowerCase(Locale.ROOT);
  }

  private static Shape shape(String hash) {
    Coordinate centre = centre(hash);
    return Shape.of(Geometries.point(centre.x, centre.y), Crs.CRS84, Format.GEOCODE);
  }

  /** Each bit halves the cell, in longitude and latitude by turns. */
  private static Coordinate centre(String hash) {
    double[] centre = {0, 0};
    double[] reach = {180, 90};
    for (int bit = 0; bit < 5 * hash.length(); bit++) {
      int axis = bit % 2;
      boolean upper = (ALPHABET.indexOf(hash.charAt(bit / 5)) & (16 >> (bit % 5))) != 0;
      reach[axis] /= 2;
      centre[axis] += upper ? reach[axis] : -reach[axis];
    }
    return new Coordinate(centre[0], centre[1]);
  }

  private static String encode(Coordinate point) {
    if (!(Math.abs(point.y) <= 90 && Math.abs(point.x) <= 540)) {
      throw new GeometryException(
          Reason.OUT_OF_RANGE,
          "(%s %s) is not a longitude and a latitude, so it has no geohash"
              .formatted(point.x, point.y));
    }
    double[] place = {Math.IEEEremainder(point.x, 360), point.y};
    double[] centre = {0, 0};
    double[] reach = {180, 90};
    StringBuilder hash = new StringBuilder();
    int digit = 0;
    for (int bit = 0; bit < 5 * WRITTEN_LENGTH; bit++) {
      int axis = bit % 2;
      boolean upper = place[axis] >= centre[axis];
      reach[axis] /= 2;
      centre[axis] += upper ? reach[axis] : -reach[axis];
      digit = 2 * digit + (upper ? 1 : 0);
      if (bit % 5 == 4) {
        hash.append(ALPHABET.charAt(digit));
        digit = 0;
      }
    }
    return hash.toString();
  }
}
