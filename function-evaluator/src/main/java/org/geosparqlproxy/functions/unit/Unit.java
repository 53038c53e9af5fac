package org.geosparqlproxy.functions.unit;

/**
 * A unit of measure.
 *
 * @param iri the IRI that named it
 * @param quantity what it measures
 * @param size one of it, in metres, square metres or degrees
 */
public record Unit(String iri, Quantity quantity, double size) {
  /** The metre. */
  public static final Unit METRE = new Unit(Units.OGC + "metre", Quantity.LENGTH, 1);

  /** What a unit measures. */
  public enum Quantity {
    LENGTH,
    AREA,
    ANGLE
  }
}
