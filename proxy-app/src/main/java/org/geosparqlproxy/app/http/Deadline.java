package org.geosparqlproxy.app.http;

import java.time.Duration;
import org.geosparqlproxy.app.problem.ErrorCode;
import org.geosparqlproxy.app.problem.ProblemException;
import reactor.core.publisher.Mono;

/** The time limit on one request. */
record Deadline(Duration limit) {

  /** The work, cancelled and failed when the time is up. */
  <T> Mono<T> bound(Mono<T> work) {
    return work.timeout(limit, Mono.error(this::timeIsUp));
  }

  static String inWords(Duration time) {
    return time.toMillisPart() == 0 ? time.toSeconds() + " s" : time.toMillis() + " ms";
  }

  private ProblemException timeIsUp() {
    return new ProblemException(
        ErrorCode.QUERY_TIMEOUT,
        "The request was stopped after %s. Narrow it, or raise proxy.limits.timeout."
            .formatted(inWords(limit)));
  }
}
