package org.geosparqlproxy.app.ops;

import java.time.Duration;
import org.geosparqlproxy.app.spi.FinishedQuery;
import org.geosparqlproxy.app.spi.QueryListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs slow requests, each on one line of bounded length. */
final class SlowQueryLog implements QueryListener {
  private static final Logger LOG = LoggerFactory.getLogger(SlowQueryLog.class);
  private static final int MAX_TEXT = 4_000;

  private final Duration threshold;

  SlowQueryLog(Duration threshold) {
    this.threshold = threshold;
  }

  @Override
  public void finished(FinishedQuery query) {
    if (query.duration().compareTo(threshold) < 0) {
      return;
    }
    Labels labels = Labels.of(query);
    String route = Labels.text(labels.route());
    String outcome = Labels.text(labels.outcome());
    long millis = query.duration().toMillis();
    LOG.atWarn()
        .addKeyValue("requestId", query.requestId())
        .addKeyValue("route", route)
        .addKeyValue("outcome", outcome)
        .addKeyValue("millis", millis)
        .addKeyValue("backendRequests", query.backendRequests())
        .addKeyValue("backendRows", query.backendRows())
        .log(
            "Slow {} {} took {} ms ({}): {}",
            route,
            query.requestId(),
            millis,
            outcome,
            oneLine(query.text()));
  }

  /** Line breaks stay visible, because they end a query's comments. */
  static String oneLine(String text) {
    String start = text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
    return start.replaceAll("\\R", "\\\\n").replaceAll("\\p{Cc}", " ");
  }
}
