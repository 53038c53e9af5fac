package org.geosparqlproxy.executor.report;

import java.util.List;

/**
 * What would be done for a query.
 *
 * @param rewritten one standard query with the rules expanded
 * @param backendQueries the queries for the store, before they are narrowed by what it turns out to
 *     hold
 */
public record Rewriting(
    String rewritten, List<String> backendQueries, Step plan, List<String> notes) {}
