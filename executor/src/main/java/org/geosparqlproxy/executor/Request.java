package org.geosparqlproxy.executor;

import org.geosparqlproxy.backend.Call;
import org.geosparqlproxy.rewriter.QueryOptions;

/**
 * A query or an update, and who asks.
 *
 * @param bypassIndex whether to read the store afresh, even what the index holds
 */
public record Request(String text, QueryOptions options, Call call, boolean bypassIndex) {}
