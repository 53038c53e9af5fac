package org.geosparqlproxy.executor.report;

import java.util.Map;

/** What a query has done. */
public record QueryStats(
    long backendRequests, long backendRows, Map<String, Long> skippedByReason) {}
