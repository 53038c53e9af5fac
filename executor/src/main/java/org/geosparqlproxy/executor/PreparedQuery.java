package org.geosparqlproxy.executor;

import org.apache.jena.query.Query;
import org.geosparqlproxy.executor.report.Explanation;
import org.geosparqlproxy.executor.report.QueryStats;
import reactor.core.publisher.Mono;

/** A query that has been parsed and checked. Nothing runs until an answer is subscribed to. */
public interface PreparedQuery {
  Query query();

  /** Whether the store can answer {@link #textForStore} by itself. */
  boolean passesThrough();

  String textForStore();

  /** The answer. Cancelling it stops the requests to the store and the geometry work. */
  Answer run();

  /** Runs the query, discards its rows and tells what happened. */
  Mono<Explanation> explain();

  /** What the query has done so far. */
  QueryStats stats();
}
