package org.geosparqlproxy.executor.hints;

import org.apache.jena.query.Query;
import org.geosparqlproxy.executor.report.Hint;

/** A changed query, and the hint to give if it has rows. */
record Edit(Query query, Hint hint) {}
