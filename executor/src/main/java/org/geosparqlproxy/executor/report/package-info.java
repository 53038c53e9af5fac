/** What the engine tells about queries and its index. */
@NullMarked
package org.geosparqlproxy.executor.report;

import org.jspecify.annotations.NullMarked;
