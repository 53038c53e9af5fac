package org.geosparqlproxy.functions.table;

/** The type of an argument or a result, with the Java class that carries it. */
public enum Type {
  /** A {@code Shape}; as a result it may also be a finished literal {@code Node}. */
  GEOMETRY("geometry"),
  /** A finite {@code Double}. */
  DOUBLE("xsd:double"),
  /** An {@code Integer}. */
  INTEGER("xsd:integer"),
  /** A {@code Boolean}. */
  BOOLEAN("xsd:boolean"),
  /** A {@code String}. */
  STRING("xsd:string"),
  /** A {@code String} that holds an IRI. */
  IRI("xsd:anyURI"),
  /** An {@code Instant}. */
  DATE_TIME("xsd:dateTime");

  private final String label;

  Type(String label) {
    this.label = label;
  }

  /** As a signature shows it. */
  public String label() {
    return label;
  }
}
