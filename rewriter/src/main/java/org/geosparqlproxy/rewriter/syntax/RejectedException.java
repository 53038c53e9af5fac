package org.geosparqlproxy.rewriter.syntax;

/** A query or update is refused for what its text says. The message names the cause and the fix. */
public final class RejectedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why it is refused. */
  public enum Kind {
    SYNTAX,
    TOO_DEEP,
    UNKNOWN_FUNCTION,
    BAD_ARGUMENT,
    UNSUPPORTED,
    FORBIDDEN_TARGET
  }

  private final Kind kind;
  private final int line;
  private final int column;

  public RejectedException(Kind kind, String message) {
    this(kind, message, 0, 0);
  }

  public RejectedException(Kind kind, String message, int line, int column) {
    super(message, null, false, false);
    this.kind = kind;
    this.line = Math.max(0, line);
    this.column = Math.max(0, column);
  }

  /** For a text with so many operators in a row that its tree can't be walked. */
  public static RejectedException tooLong() {
    return new RejectedException(
        Kind.TOO_DEEP,
        "The query chains too many patterns or operators; shorten it, or list the values in VALUES or IN");
  }

  public Kind kind() {
    return kind;
  }

  /** The line, from 1, or 0 if unknown. */
  public int line() {
    return line;
  }

  /** The column, from 1, or 0 if unknown. */
  public int column() {
    return column;
  }
}
