/** Makes the backend and the engine that the settings describe, with or without a server. */
@NullMarked
package org.geosparqlproxy.app.wiring;

import org.jspecify.annotations.NullMarked;
