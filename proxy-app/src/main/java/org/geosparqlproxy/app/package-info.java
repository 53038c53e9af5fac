/** The way in: {@link org.geosparqlproxy.app.Main} starts the server or runs one command. */
@NullMarked
package org.geosparqlproxy.app;

import org.jspecify.annotations.NullMarked;
