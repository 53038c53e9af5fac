package org.geosparqlproxy.backend.http;

import org.geosparqlproxy.backend.BackendException;
import org.geosparqlproxy.backend.BackendException.Kind;

/** The statuses and headers by which a store says that an answer is not whole. */
final class CutSigns {
  private static final String ROW_CAP = "X-SPARQL-MaxRows";

  private CutSigns() {}

  /**
   * The row cap that the answer has reached, or 0.
   *
   * @throws BackendException if the answer is cut in a way that paging can't mend
   */
  static int rowCap(Reply reply) {
    String cap = reply.header(ROW_CAP).strip();
    String state = reply.header("X-SQL-State").strip();
    String sign = null;
    if (reply.status() == 206) {
      sign = "HTTP 206";
    } else if (!state.isEmpty() && !state.startsWith("00") && !state.startsWith("01")) {
      // SQL's classes 00 and 01 are success and warning.
      sign = "X-SQL-State: " + state;
    } else if (reply.headers().containsHeader("X-SPARQL-Anytime")) {
      sign = "X-SPARQL-Anytime";
    } else if (!cap.isEmpty() && !cap.matches("[1-9]\\d{0,8}")) {
      sign = ROW_CAP + ": " + cap;
    }
    if (sign != null) {
      reply.discard();
      throw new BackendException(
          Kind.CUT_ANSWER,
          "The store gave only a part of the answer ("
              + sign
              + "); raise the store's own limits, such as that on time");
    }
    return cap.isEmpty() ? 0 : Integer.parseInt(cap);
  }

  static BackendException capped(int cap, String whyNotPaged) {
    return new BackendException(
        Kind.CUT_ANSWER,
        "The store cuts answers at %d rows, and this one can't be fetched in pages: %s. Raise the store's row cap (ResultSetMaxRows in Virtuoso), or ask for less"
            .formatted(cap, whyNotPaged));
  }
}
