/**
 * Makes geometries from geometries: overlays, buffers, hulls, parts and solids. A result has the
 * CRS and format of the first argument.
 */
@NullMarked
package org.geosparqlproxy.functions.construction;

import org.jspecify.annotations.NullMarked;
