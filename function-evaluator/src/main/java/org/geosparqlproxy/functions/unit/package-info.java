/**
 * The QUDT and OGC units of length, area and angle. Start at {@link
 * org.geosparqlproxy.functions.unit.Units}.
 */
@NullMarked
package org.geosparqlproxy.functions.unit;

import org.jspecify.annotations.NullMarked;
