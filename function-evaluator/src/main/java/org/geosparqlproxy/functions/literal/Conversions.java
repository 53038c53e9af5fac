package org.geosparqlproxy.functions.literal;

import org.apache.jena.graph.Node;
import org.geosparqlproxy.functions.dggs.CellSet;
import org.geosparqlproxy.functions.dggs.Grid;
import org.geosparqlproxy.functions.dggs.Grids;
import org.geosparqlproxy.functions.geometry.Format;
import org.geosparqlproxy.functions.geometry.GeometryException;
import org.geosparqlproxy.functions.geometry.GeometryException.Reason;
import org.geosparqlproxy.functions.geometry.Shape;

/**
 * The conversions that take a parameter; {@link Shape#as} does the others. Each {@code check}
 * method judges a parameter with no geometry at hand. All fail by {@link GeometryException}.
 */
public final class Conversions {
  private Conversions() {}

  /** A GML literal of the version that the profile names: "3.2", "3.1" or "2". */
  public static Node asGml(Shape shape, String profile) {
    GmlVersion version = GmlVersion.named(profile);
    return Literals.literal(GmlWriter.write(shape.as(Format.GML), version), Format.GML);
  }

  /** The twelve-character geohash of a point. */
  public static Shape asGeocode(Shape shape, String systemIri) {
    checkGeocodeSystem(systemIri);
    return shape.format() == Format.GEOCODE ? shape : Geohash.snap(shape.as(Format.GEOCODE));
  }

  /** The cells that cover a shape, at a resolution that suits its size. */
  public static Shape asDggs(Shape shape, String gridIri) {
    return Shape.of(CellSet.covering(shape, grid(gridIri)));
  }

  /** The cells of one resolution that cover a shape. */
  public static Shape asDggs(Shape shape, String gridIri, String resolution) {
    return Shape.of(CellSet.covering(shape, grid(gridIri), resolution(resolution)));
  }

  public static void checkGmlProfile(String profile) {
    GmlVersion.named(profile);
  }

  public static void checkGeocodeSystem(String systemIri) {
    if (!Geohash.isNamedBy(systemIri)) {
      throw new GeometryException(
          Reason.BAD_ARGUMENT,
          "Unknown geocoding system " + Cursor.quote(systemIri) + "; use <" + Geohash.IRI + ">");
    }
  }

  public static void checkGrid(String gridIri) {
    grid(gridIri);
  }

  public static void checkResolution(String resolution) {
    resolution(resolution);
  }

  private static Grid grid(String iri) {
    return Grids.named(iri)
        .orElseThrow(
            () ->
                new GeometryException(
                    Reason.BAD_ARGUMENT,
                    "Unknown DGGS " + Cursor.quote(iri) + "; use " + Grids.choices()));
  }

  private static int resolution(String text) {
    String digits = text.strip();
    if (!digits.matches("\\+?\\d{1,9}") || Integer.parseInt(digits) > Grid.MAX_RESOLUTION) {
      throw new GeometryException(
          Reason.BAD_ARGUMENT,
          "The DGGS resolution %s must be a whole number from 0 to %d"
              .formatted(Cursor.quote(text), Grid.MAX_RESOLUTION));
    }
    return Integer.parseInt(digits);
  }
}
