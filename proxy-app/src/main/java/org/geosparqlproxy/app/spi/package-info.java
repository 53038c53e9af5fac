/** Hooks that the SPARQL routes call on every bean that implements them. */
@NullMarked
package org.geosparqlproxy.app.spi;

import org.jspecify.annotations.NullMarked;
