/**
 * Shortest distances in metres, on the ellipsoid or in the plane. Start at {@link
 * org.geosparqlproxy.functions.distance.Distances}. Safe to share.
 */
@NullMarked
package org.geosparqlproxy.functions.distance;

import org.jspecify.annotations.NullMarked;
