package org.geosparqlproxy.executor.report;

import java.util.List;

/** What happened when a query ran. */
public record Explanation(
    long rows,
    double millis,
    long backendRequests,
    Step plan,
    List<Skipped> skipped,
    List<Hint> hints) {}
