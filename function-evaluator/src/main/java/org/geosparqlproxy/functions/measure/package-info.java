/**
 * Areas, lengths and distances in any unit: on the ellipsoid for a geographic CRS, planar for a
 * projected one. Start at {@link org.geosparqlproxy.functions.measure.Measures}.
 */
@NullMarked
package org.geosparqlproxy.functions.measure;

import org.jspecify.annotations.NullMarked;
