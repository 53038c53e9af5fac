package org.geosparqlproxy.executor.hints;

import org.apache.jena.query.Query;
import org.geosparqlproxy.rewriter.QueryOptions;
import reactor.core.publisher.Mono;

/** Runs variants of the query that is being explained, for the same caller and dataset. */
public interface Rerun {
  /** Whether this SELECT has at least one row. It may stop at the first. */
  Mono<Boolean> hasRows(Query query, QueryOptions options);
}
