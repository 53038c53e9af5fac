/** Gets the rows of a plan's requests, from the store or the index, and keeps blank nodes apart. */
@NullMarked
package org.geosparqlproxy.executor.fetch;

import org.jspecify.annotations.NullMarked;
