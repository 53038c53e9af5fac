/** What operators need: replicas that agree, the route that flushes layers, metrics and logs. */
@NullMarked
package org.geosparqlproxy.app.ops;

import org.jspecify.annotations.NullMarked;
