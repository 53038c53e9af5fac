package org.geosparqlproxy.executor.report;

/** The index's size now, and its use since the start. */
public record IndexStats(long layers, long bytes, long hits, long misses) {}
