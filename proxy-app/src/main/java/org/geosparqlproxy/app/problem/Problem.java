package org.geosparqlproxy.app.problem;

import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.executor.budget.LimitException;
import org.geosparqlproxy.rewriter.syntax.RejectedException;
import reactor.core.Exceptions;

/**
 * What a client is told of a failure.
 *
 * @param detail the cause and the fix
 * @param line where in the query's text the fault is, from 1; 0 if unknown
 * @param column likewise
 */
public record Problem(ErrorCode code, String detail, int line, int column) {

  public Problem(ErrorCode code, String detail) {
    this(code, detail, 0, 0);
  }

  /** An unforeseen failure becomes an internal error, whose message is for the log alone. */
  public static Problem of(Throwable thrown) {
    // Parts of a query that run side by side may fail together.
    Throwable failure =
        Exceptions.unwrapMultipleExcludingTracebacks(Exceptions.unwrap(thrown)).get(0);
    String detail = String.valueOf(failure.getMessage());
    if (failure instanceof ProblemException problem) {
      return new Problem(problem.code(), detail);
    }
    if (failure instanceof RejectedException rejected) {
      return new Problem(codeOf(rejected.kind()), detail, rejected.line(), rejected.column());
    }
    if (failure instanceof LimitException limit) {
      return new Problem(codeOf(limit.kind()), detail);
    }
    if (failure instanceof BackendException store) {
      return new Problem(codeOf(store.kind()), detail);
    }
    return new Problem(
        ErrorCode.INTERNAL_ERROR,
        "This is a bug. The proxy's log has the cause, under the request's id.");
  }

  private static ErrorCode codeOf(RejectedException.Kind kind) {
    return switch (kind) {
      case SYNTAX -> ErrorCode.QUERY_SYNTAX;
      case TOO_DEEP -> ErrorCode.QUERY_TOO_DEEP;
      case UNKNOWN_FUNCTION -> ErrorCode.UNKNOWN_FUNCTION;
      case BAD_ARGUMENT -> ErrorCode.BAD_ARGUMENT;
      case UNSUPPORTED -> ErrorCode.UNSUPPORTED_QUERY;
      case FORBIDDEN_TARGET -> ErrorCode.FORBIDDEN_TARGET;
    };
  }

  private static ErrorCode codeOf(LimitException.Kind kind) {
    return switch (kind) {
      case QUERY_MEMORY -> ErrorCode.QUERY_MEMORY;
      case TOTAL_MEMORY -> ErrorCode.TOTAL_MEMORY;
      case BACKEND_REQUESTS -> ErrorCode.TOO_MANY_BACKEND_REQUESTS;
      case BLANK_NODES -> ErrorCode.BLANK_NODE_JOIN;
    };
  }

  private static ErrorCode codeOf(BackendException.Kind kind) {
    return switch (kind) {
      case UNAVAILABLE -> ErrorCode.STORE_UNAVAILABLE;
      case TIMEOUT -> ErrorCode.STORE_TIMEOUT;
      case REFUSED -> ErrorCode.STORE_REJECTED;
      case UNAUTHORIZED -> ErrorCode.STORE_UNAUTHORIZED;
      case BUSY -> ErrorCode.STORE_BUSY;
      case FAILED -> ErrorCode.STORE_FAILED;
      case BAD_ANSWER -> ErrorCode.STORE_BAD_ANSWER;
      case CUT_ANSWER -> ErrorCode.STORE_CUT_ANSWER;
      case TOO_LARGE -> ErrorCode.STORE_ANSWER_TOO_LARGE;
    };
  }
}
