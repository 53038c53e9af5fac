package org.geosparqlproxy.app.spi;

import java.time.Duration;
import java.util.Map;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * A request that has ended.
 *
 * @param route what was asked for
 * @param outcome how it ended
 * @param error why it failed; null unless the outcome is {@link Outcome#FAILED}
 * @param duration the time from its arrival to its end
 * @param requestId the value of the answer's {@code X-Request-Id} header
 * @param text the query or update; empty if the request was refused before it was read
 * @param backendRequests how many requests it sent to the store
 * @param backendRows how many rows it read from the store; 0 if it passed through
 * @param skippedByReason how many values could not be used as geometries, and why
 */
public record FinishedQuery(
    Route route,
    Outcome outcome,
    @Nullable ErrorCode error,
    Duration duration,
    String requestId,
    String text,
    long backendRequests,
    long backendRows,
    Map<String, Long> skippedByReason) {

  /** What a request asks for. */
  public enum Route {
    QUERY,
    UPDATE,
    DESCRIPTION,
    REWRITE,
    EXPLAIN
  }

  /** How a request ends. */
  public enum Outcome {
    /** The proxy gave the whole answer. */
    ANSWERED,
    /** The store's own answer, whatever its status, was passed on whole. */
    PASSED_THROUGH,
    /** The client got a problem, or a broken connection if the answer had begun. */
    FAILED,
    /** The client left first. */
    CANCELLED
  }
}
