/** Streams an answer in any result format. Start at {@link ResultStream}. */
@NullMarked
package org.geosparqlproxy.app.results;

import org.jspecify.annotations.NullMarked;
