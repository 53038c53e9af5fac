package org.geosparqlproxy.backend;

import org.jspecify.annotations.Nullable;

/** The store gave no whole answer. The message is fit for a client, and holds no secret. */
public final class BackendException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What went wrong. */
  public enum Kind {
    /** The store can't be reached. */
    UNAVAILABLE,
    /** The store fell silent, or gave up for lack of time. */
    TIMEOUT,
    /** The store found fault with the query or update. */
    REFUSED,
    /** The store wants other credentials. */
    UNAUTHORIZED,
    /** The store has too much to do; a later try may work. */
    BUSY,
    /** The store reported an error of its own. */
    FAILED,
    /** What came is not an answer to the query. */
    BAD_ANSWER,
    /** What came is only a part of the answer. */
    CUT_ANSWER,
    /** The answer, or the work on it, does not fit in memory. */
    TOO_LARGE
  }

  private final Kind kind;

  public BackendException(Kind kind, String message) {
    this(kind, message, null);
  }

  public BackendException(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
