/**
 * Has the JVM compile a query's path before clients need it, by querying a private proxy in the
 * same process. Start at {@link org.geosparqlproxy.app.rehearsal.Rehearsal}.
 */
@NullMarked
package org.geosparqlproxy.app.rehearsal;

import org.jspecify.annotations.NullMarked;
