package org.geosparqlproxy.executor.budget;

/** A query needs more than it may have. The message names the limit and the fix. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Which limit it met. */
  public enum Kind {
    QUERY_MEMORY,
    TOTAL_MEMORY,
    BACKEND_REQUESTS,
    BLANK_NODES
  }

  private final Kind kind;

  public LimitException(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
