package org.geosparqlproxy.executor.report;

/** The values that were no use for one reason, with the first of them and its message. */
public record Skipped(String reason, long count, String example, String message) {}
