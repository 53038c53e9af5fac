/** Starts and stops the Spring application. Start at {@link Server}. */
@NullMarked
package org.geosparqlproxy.app.server;

import org.jspecify.annotations.NullMarked;
