/**
 * A geometry with its coordinate reference system. Start at {@link
 * org.geosparqlproxy.functions.geometry.Shape}. Everything here is immutable and safe to share, and
 * works offline.
 */
@NullMarked
package org.geosparqlproxy.functions.geometry;

import org.jspecify.annotations.NullMarked;
