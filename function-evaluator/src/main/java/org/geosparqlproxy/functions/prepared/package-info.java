/**
 * Packed, immutable search structures over one geometry, shared by relations, distances and the
 * index. Internal: its types are public for those packages only, and may change.
 */
@NullMarked
package org.geosparqlproxy.functions.prepared;

import org.jspecify.annotations.NullMarked;
