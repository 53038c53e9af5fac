package org.geosparqlproxy.executor.report;

import java.time.Duration;

/** One layer in the index. */
public record LayerInfo(String query, long rows, long bytes, Duration age) {}
