package org.geosparqlproxy.executor.report;

/** A likely cause of a surprising answer, and what to change. */
public record Hint(String code, String message, String fix) {}
