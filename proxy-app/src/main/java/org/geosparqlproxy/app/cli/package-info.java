/** The commands that do one job with no server. Start at {@link Commands}. */
@NullMarked
package org.geosparqlproxy.app.cli;

import org.jspecify.annotations.NullMarked;
