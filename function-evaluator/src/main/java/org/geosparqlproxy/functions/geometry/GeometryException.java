package org.geosparqlproxy.functions.geometry;

/**
 * A value that a geometry operation cannot work with. The message is for the author of the query or
 * the data. There is no stack trace, because bad data can raise one of these per row.
 */
public final class GeometryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A stable code for what went wrong. */
  public enum Reason {
    MALFORMED,
    NOT_A_GEOMETRY,
    UNKNOWN_CRS,
    TRANSFORM_FAILED,
    OUT_OF_RANGE,
    UNKNOWN_UNIT,
    WRONG_TYPE,
    BAD_ARGUMENT,
    TOO_LARGE,
    COMPUTATION_FAILED
  }

  private final Reason reason;

  public GeometryException(Reason reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
