/**
 * Finds the geometries of a layer that meet a spatial condition, or are nearest to a probe. Start
 * at {@link org.geosparqlproxy.functions.index.SpatialIndex}.
 */
@NullMarked
package org.geosparqlproxy.functions.index;

import org.jspecify.annotations.NullMarked;
