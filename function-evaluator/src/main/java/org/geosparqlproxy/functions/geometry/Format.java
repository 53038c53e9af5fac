package org.geosparqlproxy.functions.geometry;

/** The serialisations of a geometry literal. */
public enum Format {
  WKT("wktLiteral"),
  EWKB("ewkbLiteral"),
  GML("gmlLiteral"),
  GEOJSON("geoJSONLiteral"),
  KML("kmlLiteral"),
  GEOCODE("geocodeLiteral"),
  DGGS("dggsLiteral");

  private final String datatype;

  Format(String localName) {
    this.datatype = "http://www.opengis.net/ont/geosparql#" + localName;
  }

  /** The IRI of the literal's datatype. */
  public String datatype() {
    return datatype;
  }

  /** False for the formats that are always CRS84. */
  boolean namesCrs() {
    return this == WKT || this == EWKB || this == GML;
  }

  boolean holdsZ() {
    return this != GEOCODE && this != DGGS;
  }

  boolean holdsM() {
    return this == WKT || this == EWKB;
  }

  boolean holdsSurfaceKinds() {
    return namesCrs();
  }
}
