/**
 * The one table of functions, which drives evaluation, argument checks and the manual. It works on
 * plain Java values and serves {@code GeoFunctions}, which is the way in.
 */
@NullMarked
package org.geosparqlproxy.functions.table;

import org.jspecify.annotations.NullMarked;
