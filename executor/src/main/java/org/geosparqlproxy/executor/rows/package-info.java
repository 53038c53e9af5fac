/** Rows, batches of them, and tables in memory. */
@NullMarked
package org.geosparqlproxy.executor.rows;

import org.jspecify.annotations.NullMarked;
